import { refusalOf, type Row } from '../../support/district';

interface Asker {
  report(code: string, given: object): Promise<Row[]>;
}

/** Each row of the report's CSV, with its cells joined by |. */
export const run = async (asker: Asker, given: object) =>
  (await asker.report('HRS9000', given)).map((row) => Object.values(row).join('|'));

export const problemsOf = async (work: Promise<unknown>) =>
  (await refusalOf(work)).problems.map(({ place, message }) => `${place}: ${message}`);
