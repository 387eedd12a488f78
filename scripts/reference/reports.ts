import { reports } from '@pecan/app';
import { by } from '@pecan/kernel';
import type { ReportDefinition } from '@pecan/reporting';
import { staffParameters } from '@pecan/staff';
import { flagOf } from '../../apps/cli/src/flags';
import { flagText } from './inputs';
import { code, page, table } from './markdown';

const STAFF = Object.entries(staffParameters);

function parametersText({ parameters }: ReportDefinition): string {
  const isOfPeople = parameters.payCampus === staffParameters.payCampus;
  const own = Object.entries(parameters).filter(
    ([name, field]) => !isOfPeople || !STAFF.some(([common, same]) => name === common && field === same),
  );
  return [...(isOfPeople ? ['_Staff_'] : []), ...own.map(([name, field]) => flagText(flagOf(name), field))].join(', ');
}

export function reportsPage(): string {
  const rows = reports
    .toSorted(by((report) => report.code.toLowerCase()))
    .map((report) => [code(report.code), report.title, report.description, parametersText(report)]);
  return page(
    'List of reports',
    [
      '_Staff_ stands for [the filters and sorts of a report on people](../topics/reports.md#filters).',
      'Every report also takes `--as-of` and `--since`. After a flag come its choices, if they are few, and its default.',
      '`pecan report CODE --help` explains each.',
    ].join('\n'),
    table(['Code', 'Title', 'Shows', 'Parameters'], rows),
  );
}
