import { type IsoDate, schoolYearOf, without } from '@pecan/kernel';
import { type Employee } from '@pecan/staff';
import { isRetiree } from '@pecan/trs';
import type { Filed } from '../extracts';
import { leftOn } from '../month/job-terms';
import type { MonthSetting, StaffMonth } from '../month/staff-month';
import {
  type Address,
  addressIn,
  type Contract,
  identityOf,
  isSame,
  isStaffRecord,
  type Person,
  type StaffRecord,
  type Termination,
} from '../team-records';
import { contractsOf, type DueContract } from './contracts';

/** What TRS has been told of someone. */
export interface Known {
  readonly person: Person;
  readonly contracts: ReadonlyMap<string, Contract>;
  readonly termination?: Termination;
}

const keyOf = ({ schoolYear, position, turn }: Contract): string => `${schoolYear}${position}${turn}`;

export const personOf = (employee: Employee): Person => ({ ...identityOf(employee), ...addressIn(employee) });

/** Folds one employee's submitted records, oldest first. */
export function knownFrom(sent: readonly Filed[]): Known | undefined {
  const contracts = new Map<string, Contract>();
  let [person, termination]: [Person?, Termination?] = [];
  for (const filed of sent) {
    for (const record of filed.records.filter(isStaffRecord)) {
      if (record.type === 'ED20' || record.type === 'ED25') person = filed.person;
      if (record.type === 'ED20') termination = undefined;
      if (record.type === 'ED90') termination = record.termination;
      if (record.type === 'ED45') {
        if (record.reason === 'D') contracts.delete(keyOf(record.was));
        else if (record.reason === 'A') contracts.set(keyOf(record.was), { ...record.was, endDate: record.endsOn });
      }
      if ((record.type === 'ED40' || record.type === 'ED45') && record.contract)
        contracts.set(keyOf(record.contract), record.contract);
    }
  }
  return person && { person, contracts, termination };
}

/** Where Pecan's reporting begins. */
export interface Beginning {
  /** What began before this day was reported before Pecan, unless it is `firstTime`. */
  readonly from: IsoDate;
  /** No ED file has been submitted yet. */
  readonly isFirst: boolean;
  readonly firstTime: boolean;
}

function alternateOf(person: Employee): Address | undefined {
  const { alternateAddress: address, alternateCity: city, alternateState: state, alternateZip: zip } = person;
  return address ? { address, city, state, zip } : undefined;
}

/** Of a contract that is over, or a retiree's, only the dates are still put right. The rest describes its own time. */
function changeTo(was: Contract, due: DueContract | undefined, firstDay: IsoDate): StaffRecord[] {
  if (!due) return [{ type: 'ED45', reason: 'D', was }];
  const isOver = due.isRetiree || (was.endDate < firstDay && due.endDate < firstDay);
  const contract = isOver ? { ...was, beginDate: due.beginDate, endDate: due.endDate } : without(due, 'isRetiree');
  if (isSame(was, contract)) return [];
  const isEnded = contract.endDate < was.endDate && isSame(was, { ...contract, endDate: was.endDate });
  return [{ type: 'ED45', reason: isEnded ? 'N' : 'E', was, contract }];
}

/** A move to another position or standing is one record, which ends the old and adds the new. */
function withMoves(changes: readonly StaffRecord[], fresh: readonly Contract[]): StaffRecord[] {
  const left = new Set(fresh);
  const records = changes.map((change): StaffRecord => {
    if (change.type !== 'ED45' || change.reason !== 'N' || !change.contract) return change;
    const {
      was,
      contract: { endDate: endsOn },
    } = change;
    const next = [...left].find(
      ({ beginDate, employedSince }) =>
        beginDate > endsOn && beginDate <= was.endDate && employedSince === was.employedSince,
    );
    return next && left.delete(next) ? { type: 'ED45', reason: 'A', was, endsOn, contract: next } : change;
  });
  return [...records, ...[...left].map((contract): StaffRecord => ({ type: 'ED40', contract }))];
}

/** The records that take TRS from what it knows of someone to what is on file. `termination` is one that is ripe to report. */
export function employeeDataOf(
  file: StaffMonth,
  { known, isPaid, termination }: { known?: Known; isPaid: boolean; termination?: Termination },
  { from, isFirst, firstTime }: Beginning,
  setting: MonthSetting,
): StaffRecord[] {
  const { person } = file;
  const { firstDay, lastDay, month } = setting;
  const due = contractsOf(file, setting);
  const fresh = due
    .filter((contract) => !contract.isRetiree && contract.endDate >= from && !known?.contracts.has(keyOf(contract)))
    .map((contract) => without(contract, 'isRetiree'));
  const isOld = (date: IsoDate): boolean => !firstTime && date < from;
  const records: StaffRecord[] = [];
  const alternate = alternateOf(person);

  if (!known) {
    if (fresh.length === 0 && (!isPaid || isRetiree(person))) return [];
    const hired = person.reEmploymentDate ?? person.employmentDate ?? due[0]?.beginDate ?? '';
    const isKnown = isOld(hired) && (isFirst || fresh.length === 0);
    records.push(isKnown ? { type: 'ED20', known: true } : { type: 'ED20', alternate });
  } else if (known.termination && !leftOn(person, lastDay) && !isRetiree(person))
    records.push({ type: 'ED20', alternate });
  else if (!isSame(known.person, personOf(person)) && (!known.termination || isPaid))
    records.push({ type: 'ED25', was: known.person, alternate });

  // Older years' jobs are not read, and so cannot be missed.
  const held = [...(known?.contracts.values() ?? [])].filter(({ schoolYear }) => schoolYear >= schoolYearOf(month) - 1);
  const changes = held.flatMap((was) =>
    changeTo(
      was,
      due.find((one) => keyOf(one) === keyOf(was)),
      firstDay,
    ),
  );
  const old = isFirst ? fresh.filter(({ beginDate }) => isOld(beginDate)) : [];
  records.push(
    ...old.map((contract): StaffRecord => ({ type: 'ED40', contract, known: true })),
    ...withMoves(
      changes,
      fresh.filter((contract) => !old.includes(contract)),
    ),
  );
  if (termination && !isSame(termination, known?.termination)) records.push({ type: 'ED90', termination });
  return records;
}
