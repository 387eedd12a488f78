import type { Change, ImportRule, Review } from '@pecan/importing';
import { accounts } from '@pecan/district';
import { plannedOf } from '@pecan/plan';
import type { Table } from '@pecan/records';
import { printedAccount, printedDate, printedSchoolYear } from '@pecan/kernel';
import { keyText } from '@pecan/read-store';
import { employees } from '@pecan/staff';
import { billetDistributions, billets, type Occupant, occupants, PLACEMENT, type Position, positions } from './tables';
import { billetInWords, billetKey, firstDayOf, isContract, leavingOf } from './tenure';

const TABLES: readonly Table[] = [positions, billets, billetDistributions, occupants];

const positionOf = (review: Review, row: Pick<Position, 'schoolYear' | 'position'>): Position | undefined =>
  review.find(positions, row.schoolYear, row.position);
const leaving = (review: Review, row: Occupant): string | undefined =>
  leavingOf(row, review.find(employees, row.employee));
const personKey = ({ schoolYear, employee }: Occupant): string => keyText([schoolYear, employee]);

export const checkPositions: ImportRule = (review) => {
  if (TABLES.every((table) => review.changesTo(table).length === 0)) return;
  const all = review.all(occupants);
  const [inBillet, ofPerson] = [Map.groupBy(all, billetKey), Map.groupBy(all, personKey)];
  for (const change of review.changesTo(occupants)) {
    const position = change.after && positionOf(review, change.after);
    if (!position) continue;
    checkFrequency(review, change, position);
    checkTerms(review, change, position);
    checkBillet(review, change, inBillet.get(billetKey(change.record)) ?? []);
    checkOtherPositions(review, change, position, ofPerson.get(personKey(change.record)) ?? []);
  }
  checkKinds(review, all);
  for (const change of review.changesTo(billets)) {
    const holder = inBillet.get(billetKey(change.record))?.find((row) => !leaving(review, row));
    if (holder && change.before && change.after && change.after.status !== 'Active')
      review.refuse(change, 'status', `Employee ${holder.employee} is in this billet. Vacate it first.`);
  }
  for (const change of review.changesTo(billetDistributions)) {
    for (const { account } of change.after?.rows ?? []) {
      const mayHave = (table: Table): boolean => !!review.find(table, account) || review.isDoubtful(table, [account]);
      if (mayHave(accounts) || mayHave(plannedOf(accounts))) continue;
      const remedy = 'Correct it, or add it to accounts.csv or planned-accounts.csv.';
      review.refuse(change, 'account', `There is no account ${printedAccount(account)}. ${remedy}`);
    }
    if (change.after && change.after.rows.length > 1 && positionOf(review, change.after)?.duty)
      review.refuse(change, 'account', "A supplement has one account. Give one, or none to follow the primary job's.");
  }
};

/** Its occupants were checked for, and went to payroll as, what the position was. */
function checkKinds(review: Review, all: readonly Occupant[]): void {
  const held = new Set(all.map(({ schoolYear, position }) => keyText([schoolYear, position])));
  for (const change of review.changesTo(positions)) {
    const { before, after } = change;
    if (!before || !after || !held.has(keyText(positions.keyOf(after)))) continue;
    if (before.job !== after.job || before.duty !== after.duty || isContract(before) !== isContract(after)) {
      const cause = 'This position has occupants, so it keeps its code and its kind of pay.';
      review.refuse(change, undefined, `${cause} Add another position, and move them to it.`);
    }
  }
}

/** Only on arrival, so that someone whose frequency has changed since can still leave. */
function checkFrequency(review: Review, change: Change<Occupant>, position: Position): void {
  const { employee } = change.record;
  const frequency = review.find(employees, employee)?.frequency ?? position.frequency;
  if (change.before || frequency === position.frequency) return;
  const cause = `Employee ${employee} is paid in frequency ${frequency}, and position ${position.position} in ${position.frequency}.`;
  review.refuse(change, 'position', `${cause} Choose a position of their frequency, or correct the employee.`);
}

function checkTerms(review: Review, change: Change<Occupant>, position: Position): void {
  const { record } = change;
  const check = (names: readonly (keyof Occupant)[], isNeeded: boolean, message: string): void => {
    for (const name of names) if ((record[name] === undefined) === isNeeded) review.refuse(change, name, message);
  };
  if (position.duty) {
    if (record.primary) review.refuse(change, 'primary', 'A supplement cannot be the primary job. Make it N.');
    check(['remainingPayments'], true, 'A supplement needs this. Fill it in.');
    check(
      [...PLACEMENT, 'payoffDate', 'daysOff', 'daysEmployed', 'rate', 'stateMinimum'],
      false,
      'A supplement has none. Clear it.',
    );
    return;
  }
  if (record.rate === undefined && record.ownSalary === undefined) {
    const names = position.salaryConcept === 'Midpoint' ? (['grade'] as const) : (['grade', 'step'] as const);
    check(names, true, 'The salary table needs this. Fill it in, or give a rate or an Own Salary.');
  }
  if (isContract(position)) {
    const names = position.calendar ? [] : (['daysEmployed'] as const);
    check(['payoffDate', 'remainingPayments', ...names], true, 'A contract needs this. Fill it in.');
  } else check(['ownSalary', 'daysOff'], false, 'Only pay types 1 and 2 have this. Leave it blank.');
}

function checkBillet(review: Review, change: Change<Occupant>, sharing: readonly Occupant[]): void {
  const { record } = change;
  const lastDay = (row: Occupant): string => leaving(review, row) ?? row.endDate;
  const status = review.find(billets, record.schoolYear, record.position, record.billet)?.status ?? 'Active';
  if (status !== 'Active' && !leaving(review, record))
    review.refuse(change, 'billet', `The billet is ${status.toLowerCase()}. Make it active, or choose another.`);
  const overlaps = (row: Occupant): boolean =>
    [row, record].every((one) => [row, record].every((other) => firstDayOf(one) <= lastDay(other)));
  const other = sharing.find((row) => row !== record && overlaps(row));
  if (!other) return;
  const cause = `Employee ${other.employee} is in ${billetInWords(record)} through ${printedDate(lastDay(other))}.`;
  review.refuse(change, 'billet', `${cause} Vacate it first, begin later, or choose another billet.`);
}

function checkOtherPositions(review: Review, change: Change<Occupant>, position: Position, held: Occupant[]): void {
  const { record } = change;
  if (leaving(review, record)) return;
  for (const other of held.filter((row) => row !== record && !leaving(review, row))) {
    const cause = `Employee ${record.employee} is also in ${billetInWords(other)} in ${printedSchoolYear(record.schoolYear)}`;
    if (record.primary && other.primary)
      review.refuse(change, 'primary', `${cause}, as the primary job. Mark only one.`);
    const { job, duty } = positionOf(review, other) ?? {};
    if (job === position.job && duty === position.duty)
      review.refuse(change, 'position', `${cause}, under the same code. Payroll keeps one of each: vacate the other.`);
  }
}
