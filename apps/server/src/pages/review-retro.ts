import { retroReports } from '@pecan/retro-pay';
import type { Visitor } from '../http/visitor';
import { reportLink } from './links';
import type { Preview } from './previews';

/** The five reports with the command's own selections. Once it is done, they are as of the moment before. */
export function retroLinks({ command, given = {}, done }: Preview, visitor: Visitor): object[] {
  if (command !== 'retro pay') return [];
  const asOf = done?.commit && !done.awaitsApproval ? done.commit - 1 : undefined;
  return retroReports
    .filter((report) => visitor.isOffered(report))
    .map(({ code, title, parameters }) => {
      const selections = { ...Object.fromEntries(Object.keys(parameters).map((name) => [name, given[name]])), asOf };
      return { title, href: reportLink(code, selections), pdf: reportLink(code, { ...selections, format: 'pdf' }) };
    });
}
