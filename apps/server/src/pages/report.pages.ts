import { Controller, Get, Post } from '@nestjs/common';
import { commands, pagingParameters, registerComparison, reports } from '@pecan/app';
import { counted, readFields, Refusal, required, types } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import {
  FORMATS,
  isAdded,
  parametersOf,
  pluralOf,
  printedCell,
  reportCoded,
  type ReportDefinition,
  type Screen,
} from '@pecan/reporting';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { reportFile } from '../reporting';
import { formFields, orRefusal, valuesFor } from './forms';
import { REPORT_HEADINGS, underHeadings } from './headings';
import { commandLink, pagerOf, reportLink } from './links';
import { Previews } from './previews';
import { screenTable, type Showing } from './screen-table';
import { withSuggestions } from './suggestions';

export const ROWS_ON_A_SCREEN = 100;
const SAVED = 'report';
const BUILT_BY_USERS = 'HRS9000';
const OWN_PAGES: Texts = {
  [BUILT_BY_USERS]: `/reports/${BUILT_BY_USERS}/builder`,
  [registerComparison.code]: '/payroll/compare',
};
const MAILED = { code: 'HRS1650', by: 'salary-information mail' };

interface Saved {
  readonly code: string;
  readonly name: string;
  readonly given: Texts;
}

function reportFor(visitor: Visitor): ReportDefinition {
  const report = reportCoded(visitor.visit.path.code ?? '', reports);
  visitor.require(report.needs);
  return report;
}

function savedBy({ district, user }: Visitor): (Saved & { href: string })[] {
  return district.signIn.drawer
    .list<Saved>(user, SAVED)
    .map(({ value }) => ({ ...value, href: reportLink(value.code, value.given) }));
}

function shown(screen: Screen, showing: Showing, offset: number): object {
  const { code, given, carried } = showing;
  const { count, columns, totals, rowName } = screen;
  return {
    ...{ title: screen.title, commit: screen.commit, selection: screen.selection.join(' · ') },
    count: counted(count, rowName, pluralOf(rowName)),
    headline: columns.flatMap((column, at) =>
      screen.headline?.includes(column.name)
        ? {
            label: column.name,
            text: printedCell(totals[at], column.type),
            href: !given.linesOf && isAdded(column) && reportLink(code, { ...given, ...carried, linesOf: column.name }),
          }
        : [],
    ),
    table: screenTable(screen.table, showing),
    recaps: screen.recaps.map((recap) => screenTable(recap)),
    pager: pagerOf({ total: count, offset, limit: ROWS_ON_A_SCREEN }, `/reports/${code}`, {
      show: 'Y',
      ...given,
      ...carried,
    }),
  };
}

@Controller('reports')
@Admits('any user')
export class ReportPages {
  @Get()
  catalogue(@TheVisitor() visitor: Visitor): Reply {
    const own = [...reports, registerComparison]
      .filter((report) => visitor.isOffered(report))
      .toSorted((a, b) => a.title.localeCompare(b.title));
    const listed = own.map(({ code, title, description }) => ({
      ...{ name: code, title, description },
      code: /^HRS/.test(code) ? code : undefined,
      href: OWN_PAGES[code] ?? `/reports/${code}`,
    }));
    return page('reports', {
      title: 'Reports',
      groups: underHeadings(REPORT_HEADINGS, listed),
      mayBuild: own.some(({ code }) => code === BUILT_BY_USERS),
      saved: savedBy(visitor),
    });
  }

  @Get(':code')
  async report(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const report = reportFor(visitor);
    const { code, title, description } = report;
    const { query } = visitor.visit;
    const { preview, linesOf, inGroup, movementsOf } = query;
    const given = valuesFor(parametersOf(report), query);
    const pending = new Previews(visitor).pendingNamed(preview);
    const result = await orRefusal(async (): Promise<Reply | { screen: object } | undefined> => {
      if (query.format) {
        const { format } = readFields({ format: required('Format', types.choice(FORMATS)) }, { format: query.format });
        return reportFile(visitor, report, given, format, pending);
      }
      if (!query.show) return undefined;
      const { offset } = readFields(pagingParameters, { offset: query.offset });
      const window = { skip: offset, limit: ROWS_ON_A_SCREEN, column: linesOf, group: inGroup };
      const screen = await visitor.read({
        kind: 'screen',
        code,
        row: movementsOf,
        window,
        ...visitor.asking(given, pending),
      });
      const showing = {
        code,
        given: { ...given, linesOf, inGroup, movementsOf },
        carried: { preview, asOf: given.asOf },
        offers: (command: string) => !pending && !given.asOf && visitor.mayNow(commandNamed(command, commands).needs),
      };
      return { screen: shown(screen, showing, offset) };
    });
    if (result && 'file' in result) return result;
    const refusal = result instanceof Refusal ? result : undefined;
    const data = {
      ...{
        title,
        code,
        description,
        refusal,
        given,
        preview: pending && preview,
        screen: result && 'screen' in result && result.screen,
      },
      fields: await withSuggestions(formFields(parametersOf(report), query, refusal), parametersOf(report), visitor),
      hasForms: report.forms !== undefined,
      mailing: code === MAILED.code && visitor.mayNow('post') && commandLink(MAILED.by),
      saved: savedBy(visitor).filter((one) => one.code === code),
      lines: linesOf && {
        column: linesOf,
        group: inGroup,
        isMovements: movementsOf !== undefined,
        whole: reportLink(code, { ...given, preview }),
      },
    };
    return page('report', data, refusal && statusOf(refusal, 'GET'));
  }

  @Post(':code/saved')
  save(@TheVisitor() visitor: Visitor): Reply {
    const report = reportFor(visitor);
    const { code } = report;
    const { form } = visitor.visit;
    const { name } = readFields({ name: required('Name', types.text(80)) }, { name: form.savedAs });
    const { drawer } = visitor.district.signIn;
    if (form.forget) {
      drawer.remove(visitor.user, SAVED, `${code}/${name}`);
      return { redirect: '/reports' };
    }
    const given = valuesFor(parametersOf(report), form);
    readFields(parametersOf(report), given);
    drawer.put(visitor.user, SAVED, `${code}/${name}`, { code, name, given } satisfies Saved);
    return { redirect: reportLink(code, given) };
  }
}
