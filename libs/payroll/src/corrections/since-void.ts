import { addTo, distinct, type Notice, printedMoney, type Problem, Refusal, warning } from '@pecan/kernel';
import { type Kind, type Line, negated, type Posting, TRS_CHARGES } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { contractOf, isSalaried } from '@pecan/staff';
import { calculate } from '../calculation/calculate';
import type { Setting, StaffFile } from '../calculation/inputs';
import { outdatedLeave, outlivesVoid } from '../leave/corrections';
import { lastOfTheirLine, netOf, paychecks } from '../paycheck';
import { payrolls } from '../payroll';
import { loadPayDate, loadSetting } from '../run/load-setting';
import { loadStaffFiles } from '../run/load-staff';
import { isSupplemental, TRANSMITTALS } from '../transmittals';
import type { Correction } from './correction';

interface Inputs {
  readonly setting: Setting;
  /** Absent once the employee has left the frequency. */
  readonly file?: StaffFile;
}

/** What may have moved on since a check was calculated, so that its old lines would no longer be right. */
export interface SinceVoid {
  /** The records that the check was worked from, with today's running totals. */
  readonly then: Inputs;
  readonly today: Inputs;
  readonly changedTransmittals: readonly string[];
  readonly paidSince: boolean;
}

export async function loadSinceVoid({ subject: voided, payroll }: Correction, snapshot: Snapshot): Promise<SinceVoid> {
  const { employee, payDate } = voided;
  const original = snapshot.asOf(voided.calculatedIn);
  const isOwn = (transmittal: string): boolean => voided.transmittals.includes(transmittal);
  // Today's pay date even for the old records, since the payroll may have been moved.
  const date = await loadPayDate(snapshot, voided);
  const inputsIn = async (records: Snapshot, rates?: Setting['rates']): Promise<Inputs> => {
    const setting = await loadSetting(records, date, payroll, rates);
    const [file] = await loadStaffFiles({ records, totals: snapshot }, setting, [employee], isOwn);
    return { setting, file };
  };
  const changed = new Set<string>();
  for (const table of TRANSMITTALS) {
    for (const record of [
      ...(await original.find(table, { payDate, employee })),
      ...(await snapshot.find(table, { payDate, employee })),
    ]) {
      const key = table.keyOf(record);
      // Extra duty that came later can have a supplemental run. Hours and leave can only be on the regular check.
      const belongs = isOwn(subjectOf(table, key)) || (voided.run === 'regular' && !isSupplemental(table));
      const [then, now] = [await original.get(table, ...key), await snapshot.get(table, ...key)];
      if (belongs && JSON.stringify(now) !== JSON.stringify(then)) changed.add(subjectOf(table, key));
    }
  }
  const posted = distinct((await snapshot.find(payrolls)).map((run) => run.payDate));
  const later = await snapshot.find(paychecks, { payDate: posted, employee, postedIn: { from: voided.postedIn + 1 } });
  const paidSince = later.some((check) => check.action !== 'Void');
  return {
    then: await inputsIn(original, payroll.rates),
    today: await inputsIn(snapshot),
    changedTransmittals: [...changed],
    paidSince,
  };
}

const CHARGES: ReadonlySet<Kind> = new Set(TRS_CHARGES);

const OF_GRANTS: ReadonlySet<Kind> = new Set(['trsGrantGross', 'accruedGrantDeposit', 'accruedGrantCare']);

/** The month's TRS charges are trued up anyway, and a void has none of the run's increment. */
const comparable = (posting: Posting | undefined): Line[] =>
  posting?.lines.filter((line) => !CHARGES.has(line.kind) && !outlivesVoid(line)) ?? [];

/** A special adjustment may have moved a check to other accounts and funds, which no limit depends on. */
const inAnyAccount = (lines: readonly Line[]): Line[] =>
  lines.filter(({ kind }) => !OF_GRANTS.has(kind)).map((line) => ({ ...line, account: undefined }));

function differ(one: readonly Line[], other: readonly Line[]): boolean {
  const sums = new Map<string, number>();
  for (const { kind, amount, code = '', account = '', overLimit } of [...one, ...negated(other)])
    addTo(sums, `${kind} ${code} ${account} ${overLimit ? 'over' : ''}`, amount);
  return [...sums.values()].some((difference) => difference !== 0);
}

/** The same lines must not overpay a contract, overdraw leave, pass a limit, or pay a transmittal that is no longer so. */
export function refuseIfOutdated({ subject: voided, history }: Correction, since: SinceVoid): Notice[] {
  const workedOut = ({ file, setting }: Inputs): Posting | undefined => file && calculate(file, setting).paycheck;
  const again = workedOut(since.then);
  const paidElsewhere = new Set(lastOfTheirLine(history, 'standing').flatMap((check) => check.transmittals));
  const file = since.today.file ?? since.then.file;
  const problems: Problem[] = [
    ...since.changedTransmittals.map((place) => ({ place, message: 'It has been added, changed or removed.' })),
    ...voided.transmittals
      .filter((id) => paidElsewhere.has(id))
      .map((place) => ({ place, message: 'Another check has paid it.' })),
    ...overdrawn(voided, file),
    ...outdatedLeave(voided, file, since.today.setting),
  ];
  const asPaid = inAnyAccount(negated(comparable(voided)));
  if (problems.length === 0 && since.paidSince && differ(inAnyAccount(comparable(again)), asPaid)) {
    const message =
      'Pay since the void has used up part of a yearly limit, a wage base, a count or an accrual that this check relied on.';
    problems.push({ place: `Employee ${voided.employee}`, message });
  }
  if (problems.length > 0) {
    throw new Refusal(
      'CHECK_OUTDATED',
      'The void check can no longer be paid as it was. Reissue it with --recalculate.',
      problems,
    );
  }
  const today = workedOut(since.today);
  if (!differ(comparable(again), comparable(today))) return [];
  const isSameNet = today && netOf(today) === -netOf(voided);
  const how = isSameNet ? ', with other counts, accounts or costs' : '';
  const result = today ? `a different check, of ${printedMoney(netOf(today))} net${how}` : 'no check';
  return [
    warning(
      'RECORDS_CHANGED',
      `These are the old lines. Today's records would give ${result}: see --recalculate.`,
      voided.employee,
    ),
  ];
}

function overdrawn(voided: Posting, file: StaffFile | undefined): Problem[] {
  const again = (wanted: Kind): Map<string, number> => {
    const sums = new Map<string, number>();
    for (const { kind, amount, contractYear = 0, job = '' } of voided.lines) {
      if (kind === wanted) addTo(sums, `${contractYear}/${job}`, -amount);
    }
    return sums;
  };
  const problems: Problem[] = [];
  for (const [key, payments] of again('payments')) {
    const held = file?.jobs.find(({ job }) => isSalaried(job) && `${job.schoolYear}/${job.job}` === key);
    const { balance = 0, remainingPayments = 0 } = held ? contractOf(held.job, held.toDate?.totals) : {};
    const left = balance - (again('standardGross').get(key) ?? 0);
    const accrued = (held?.toDate?.totals.accruedPay ?? 0) + (again('accruedPay').get(key) ?? 0);
    // Lines that close a contract must leave nothing on it: no pay, and no accrual for want of a last payment.
    if (payments === remainingPayments ? left === 0 && accrued === 0 : left >= 0 && payments < remainingPayments)
      continue;
    problems.push({
      place: `Contract ${key}`,
      message: `It now has ${printedMoney(balance)} unpaid, and payments left: ${remainingPayments}.`,
    });
  }
  return problems;
}
