import { Controller, Get, Post } from '@nestjs/common';
import { commands, MOST_ON_A_PAGE, pagingParameters, reports, reportSources } from '@pecan/app';
import { counted, quoted, readFields, Refusal, required, types } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { FORMATS, pluralOf, reportCoded } from '@pecan/reporting';
import {
  type Design,
  designFields,
  designOf,
  type Draft,
  draftOf,
  SAVE_REPORT,
  savedColumns,
  type SavedReport,
  sourceOf,
  USER_CREATED,
  userReports,
} from '@pecan/user-reports';
import { Admits, TheVisitor } from '../http/needs';
import { fragment, link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { reportFile } from '../reporting';
import { formFields, orRefusal, valuesFor } from './forms';
import { pagerOf, reportLink } from './links';
import { Previews } from './previews';
import { screenTable } from './screen-table';
import { recordsOf } from './table-access';
import { controlsOf, draftIn } from './user-report-form';

const BUILDER = `/reports/${USER_CREATED}/builder`;
const ROWS_ON_A_SCREEN = 100;

/** A report in the making. `editing` names the saved one that it began as, which saving may replace unasked. */
interface Work {
  readonly draft: Draft;
  readonly about: { readonly name?: string; readonly description?: string; readonly editing?: string };
}

const aboutIn = ({ name, description, editing }: Texts): Work['about'] => ({ name, description, editing });

const savedReports = async (visitor: Visitor, given: Texts): Promise<SavedReport[]> =>
  (await recordsOf(userReports, visitor, { ...given, limit: MOST_ON_A_PAGE })).items as SavedReport[];

/** From the form, from a saved report, or from the report's own parameters in a link. */
async function workIn(visitor: Visitor): Promise<Work> {
  const { query, request } = visitor.visit;
  if (query.filterBy !== undefined) return { draft: draftIn(request.query), about: aboutIn(query) };
  if (!query.saved) {
    const design = readFields(designFields, valuesFor(designFields, query));
    return { draft: draftOf(design, reportSources), about: aboutIn(query) };
  }
  const [saved] = await savedReports(visitor, { name: query.saved });
  if (!saved)
    throw new Refusal('UNKNOWN_SAVED_REPORT', `No report is saved as ${quoted(query.saved)}. See the list of reports.`);
  const { name, description } = saved;
  return { draft: draftOf(saved, reportSources), about: { name, description, editing: name } };
}

/** A switch that is off is left out, so that links stay short. */
function givenFor(draft: Draft): Design & Readonly<Record<string, unknown>> {
  return { ...designOf(draft), summary: draft.summary || undefined, pageBreak: draft.pageBreak || undefined };
}

async function resultOf(visitor: Visitor, { draft, about }: Work): Promise<object> {
  const design = givenFor(draft);
  const given = { ...design, title: about.name };
  const { offset } = readFields(pagingParameters, { offset: visitor.visit.query.offset });
  const [code, limit] = [USER_CREATED, ROWS_ON_A_SCREEN];
  const screen = await visitor.read({
    kind: 'screen',
    code,
    window: { skip: offset, limit },
    ...visitor.asking(given),
  });
  return {
    ...{ commit: screen.commit, selection: screen.selection.join(' · '), href: reportLink(code, given) },
    count: counted(screen.count, screen.rowName, pluralOf(screen.rowName)),
    table: screenTable(screen.table, { code, given, carried: {} }),
    recaps: screen.recaps.map((recap) => screenTable(recap)),
    pager: pagerOf({ total: screen.count, offset, limit }, BUILDER, { ...design, ...about, show: 'Y' }),
  };
}

function builder(visitor: Visitor, { draft, about }: Work, outcome?: object): Reply {
  const source = sourceOf({ source: draft.source }, reportSources);
  visitor.require(source.needs);
  const refusal = outcome instanceof Refusal ? outcome : undefined;
  const readable = reportSources.all().filter(({ needs }) => visitor.may(needs));
  const { name, description } = savedColumns;
  const data = {
    ...{ title: 'User Created Report', here: BUILDER, draft, about, source, refusal, result: !refusal && outcome },
    ...controlsOf(draft, source, ({ part }) => visitor.may(part.needs)),
    sources: Object.entries({ Tables: 'table', Reports: 'report' }).map(([title, kind]) => ({
      title,
      sources: readable.filter((one) => one.kind === kind).sort((a, b) => a.title.localeCompare(b.title)),
    })),
    naming: formFields({ name: { ...name, required: false }, description }, about, refusal),
    maySave: visitor.mayNow('change reports'),
  };
  return page('user-report', data, refusal && statusOf(refusal, visitor.visit.method));
}

/** The builder of user-created reports. Its form only writes the parameters that the report takes anyway. */
@Controller(`reports/${USER_CREATED}`)
@Admits('read reports')
export class UserReportPages {
  @Get('builder')
  async build(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const work = await workIn(visitor);
    const { query } = visitor.visit;
    if (!query.format)
      return builder(visitor, work, query.show ? await orRefusal(() => resultOf(visitor, work)) : undefined);
    const { format } = readFields({ format: required('Format', types.choice(FORMATS)) }, { format: query.format });
    const given = { ...givenFor(work.draft), title: work.about.name };
    const file = await orRefusal(() => reportFile(visitor, reportCoded(USER_CREATED, reports), given, format));
    return file instanceof Refusal ? builder(visitor, work, file) : file;
  }

  @Post('builder')
  @Admits('change reports')
  async save(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { form, request } = visitor.visit;
    const work = { draft: draftIn(request.body), about: aboutIn(form) };
    const { name, description, editing } = work.about;
    const design = givenFor(work.draft);
    const given = { ...design, name, description, replace: form.replace === 'Y' || name === editing };
    const back = link(BUILDER, { ...design, ...work.about });
    const preview = await orRefusal(() => new Previews(visitor).make(commandNamed(SAVE_REPORT, commands), given, back));
    return preview instanceof Refusal ? builder(visitor, work, preview) : { redirect: `/previews/${preview.id}` };
  }

  /** The district's saved reports, for the catalogue. */
  @Get('shared')
  async shared(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const saved = await savedReports(visitor, {});
    return fragment('user-reports', { saved, here: BUILDER, mayDelete: visitor.mayNow('change reports') });
  }
}
