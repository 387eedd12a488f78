import { type Books, committed, find, type Prediction, refused, UNCHANGED } from './books';
import { type Import, isTransmittal, keyOf, LOAN, type Row, same } from './requests';

export function predictImport(books: Books, { rows, hires, flaw }: Import): Prediction {
  const isOnFile = ({ employee }: Row) => find(books.records, 'employees', employee) !== undefined;
  const changes = rows.filter((row) =>
    'remove' in row ? books.records.has(keyOf(row)) : !same(row, books.records.get(keyOf(row))),
  );
  if (flaw || changes.some((row) => (isOnFile(row) ? isBarred(books, row) : !hires))) return refused('IMPORT_REFUSED');
  if (changes.length === 0) return UNCHANGED;

  const forgotten = new Map<string, bigint>();
  for (const row of changes.filter(isOnFile)) {
    if (row.table !== 'deductions' || row.code !== LOAN) continue;
    const { loanCount, loanTaken } = books.leftTo(row.employee);
    if (BigInt(row.payments) !== loanCount) forgotten.set(row.employee, loanTaken);
  }
  return committed({ rows: changes, forgotten, hired: changes.flatMap((row) => (isOnFile(row) ? [] : row.employee)) });
}

/** Whether the change would contradict what has been paid. */
function isBarred(books: Books, row: Row): boolean {
  if (isTransmittal(row)) {
    const paid = books.open('paid', row.employee, row.payDate);
    if (paid.some((check) => check.pays.some((own) => keyOf(own) === keyOf(row)))) return true;
    return !row.remove && row.table !== 'extra-duty-transmittals' && paid.some((check) => !check.supplemental);
  }
  const { balance, payments, leave } = books.leftTo(row.employee, new Map(books.records).set(keyOf(row), row));
  return balance < 0n || (payments === 0n && balance > 0n) || leave < 0n;
}
