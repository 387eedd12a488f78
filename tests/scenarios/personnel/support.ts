import { refusalOf, type Row } from '../../support/district';

export const [ANN, BEA, CAL] = [{ 'Emp Nbr': '000001' }, { 'Emp Nbr': '000002' }, { 'Emp Nbr': '000003' }];

/** Some columns of each row, as one text. */
export const lines = (rows: Row[], ...columns: string[]) =>
  rows.map((row) => columns.map((column) => row[column]).join('|'));

/** Each problem of a refused import: its column, and its message. */
export async function problemsOf(work: Promise<unknown>) {
  return (await refusalOf(work)).problems.map(({ place, message }) => `${place.split('column ').at(-1)}: ${message}`);
}

export const codesOf = ({ notices }: { notices: readonly { code: string }[] }) => notices.map(({ code }) => code);
