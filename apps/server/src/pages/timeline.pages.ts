import { Controller, Get, Post } from '@nestjs/common';
import { commitStory, reports, timeline, verification } from '@pecan/app';
import { Refusal, without } from '@pecan/kernel';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { formFields, orRefusal, valuesFor } from './forms';
import { commandLink, pagerOf, reportLink } from './links';

const FILTERS = without(timeline.parameters, 'offset', 'limit');

async function commitsPage(
  visitor: Visitor,
  view: 'timeline' | 'undo',
  more: { title: string; move?: string },
): Promise<Reply> {
  const { query } = visitor.visit;
  const given = valuesFor(FILTERS, query);
  const found = await orRefusal(() => visitor.ask(timeline, { ...given, offset: query.offset, limit: 50 }));
  if (found instanceof Refusal)
    return page(view, { ...more, refusal: found, filters: formFields(FILTERS, query, found) }, statusOf(found, 'GET'));
  const people = found.actors.map((value) => ({ value, label: '' }));
  return page(view, {
    ...{ ...more, commits: found.items, employee: given.employee, pager: pagerOf(found, `/${view}`, given) },
    filters: formFields(FILTERS, query).map((field) => ({
      ...field,
      help: undefined,
      suggestions: field.name === 'actor' && people,
    })),
    mayUndo: view === 'undo' && visitor.mayNow('undo'),
  });
}

@Controller()
@Admits('read log')
export class TimelinePages {
  @Get('timeline')
  timeline(@TheVisitor() visitor: Visitor): Promise<Reply> {
    return commitsPage(visitor, 'timeline', { title: 'Timeline' });
  }

  @Get('timeline/:number')
  async commit(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path, query, request } = visitor.visit;
    const { employee, offset } = query;
    const commit = await visitor.ask(commitStory, { commit: path.number, employee, offset, limit: 50 });
    const between = { since: commit.number - 1, asOf: commit.number };
    return page('commit', {
      ...{
        title: `Commit ${commit.number}`,
        commit,
        employee,
        pager: pagerOf(commit.changes, request.path, { employee }),
      },
      notices: commit.notices.slice(0, 200),
      moreNotices: Math.max(0, commit.notices.length - 200),
      before: between.since,
      differences: reports.map(({ code, title }) => ({ title, href: reportLink(code, between) })),
      mayUndo: visitor.mayNow('undo') && !commit.undoneBy,
    });
  }

  @Get('undo')
  @Admits('undo')
  undo(@TheVisitor() visitor: Visitor): Promise<Reply> {
    return commitsPage(visitor, 'undo', { title: 'Undo', move: commandLink('payroll move') });
  }

  @Get('verify')
  about(): Reply {
    return page('verify', { title: 'Verify the ledger' });
  }

  @Post('verify')
  async verify(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const found = await orRefusal(() => visitor.ask(verification));
    const result = found instanceof Refusal ? { refusal: found } : { found };
    return page('verify', { title: 'Verify the ledger', ...result, time: new Date().toISOString() });
  }
}
