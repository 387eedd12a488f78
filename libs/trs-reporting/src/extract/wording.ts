import { counted, type Notice, warning } from '@pecan/kernel';
import type { Details } from '@pecan/ledger';
import { dueDateOf } from '../due-dates';
import type { Redraft } from './draft-files';
import { contentsOf, type Extract } from '../extracts';

const MOST_NAMED = 25;

/** Errors first. The whole list is in the error report. */
export function noticesOf(drafts: readonly Pick<Redraft, 'filed' | 'findings'>[]): Notice[] {
  const found = drafts.flatMap(({ findings, filed }) => [
    ...findings.map((finding) => ({ ...finding, employee: undefined })),
    ...filed.flatMap(({ employee, findings: own = [] }) => own.map((finding) => ({ ...finding, employee }))),
  ]);
  const once = [...Map.groupBy(found, ({ employee, message }) => [employee, message].join()).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  const ordered = [...once.filter(({ level }) => level === 'Error'), ...once.filter(({ level }) => level !== 'Error')];
  const more = `The trs-errors report has ${counted(ordered.length - MOST_NAMED, 'more finding')}.`;
  return [
    ...ordered
      .slice(0, MOST_NAMED)
      .map(({ level, code, message, employee }) =>
        warning(code, level === 'Error' ? `ERROR, which stops the file. ${message}` : message, employee),
      ),
    ...(ordered.length > MOST_NAMED ? [warning('TRS_MORE_FINDINGS', more)] : []),
  ];
}

export function describeExtracts(extracts: readonly Extract[]): Details {
  return {
    trsMonth: extracts[0]?.month,
    extracts: extracts.map((extract) => {
      const { file, month, errors, warnings } = extract;
      return { file, records: contentsOf(extract), errors, warnings, due: dueDateOf(file, month) };
    }),
  };
}
