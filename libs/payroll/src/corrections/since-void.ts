import { addTo, type Notice, printedMoney, type Problem, Refusal, warning } from '@pecan/kernel';
import { leaveBalances, leaveLeft } from '@pecan/leave';
import { contractsToDate, type Kind, leaveToDate } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { subjectOf } from '@pecan/records';
import { type Contract, contractOf, isSalaried, jobs } from '@pecan/staff';
import { lastOfTheirLine, type Paycheck, paychecks } from '../paycheck';
import { TRANSMITTALS } from '../transmittals';

type Standing = Contract & { readonly accrued: number };

/** What may have moved on since a check was calculated, so that its old lines would no longer be right. */
export interface SinceVoid {
  /** By `year/job`. */
  readonly contracts: ReadonlyMap<string, Standing>;
  readonly leaveLeft: ReadonlyMap<string, number>;
  readonly changedTransmittals: readonly string[];
  readonly paidSince: boolean;
}

export async function loadSinceVoid(voided: Paycheck, snapshot: Snapshot): Promise<SinceVoid> {
  const { employee, payDate } = voided;
  const contracts = new Map<string, Standing>();
  for (const job of (await snapshot.find(jobs, { employee })).filter(isSalaried)) {
    const toDate = await snapshot.get(contractsToDate, ...jobs.keyOf(job));
    contracts.set(`${job.schoolYear}/${job.job}`, {
      ...contractOf(job, toDate?.totals),
      accrued: toDate?.totals.accruedPay ?? 0,
    });
  }
  const changedTransmittals: string[] = [];
  for (const table of TRANSMITTALS) {
    for (const then of await snapshot.asOf(voided.calculatedIn).find(table, { payDate, employee })) {
      const subject = subjectOf(table, table.keyOf(then));
      const now = await snapshot.get(table, ...table.keyOf(then));
      if (voided.transmittals.includes(subject) && JSON.stringify(now) !== JSON.stringify(then))
        changedTransmittals.push(subject);
    }
  }
  return {
    contracts,
    leaveLeft: leaveLeft(
      await snapshot.find(leaveBalances, { employee }),
      await snapshot.find(leaveToDate, { employee }),
    ),
    changedTransmittals,
    paidSince:
      (await snapshot.find(paychecks, { employee, postedIn: { from: voided.postedIn + 1 }, action: 'Paycheck' }))
        .length > 0,
  };
}

/** The same lines must not overpay a contract, overdraw leave, or pay a transmittal that is no longer so. */
export function refuseIfOutdated(voided: Paycheck, history: readonly Paycheck[], since: SinceVoid): Notice[] {
  const again = (wanted: Kind): Map<string, number> => {
    const sums = new Map<string, number>();
    for (const { kind, amount, contractYear = 0, job = '', code } of voided.lines) {
      if (kind === wanted) addTo(sums, code ?? `${contractYear}/${job}`, -amount);
    }
    return sums;
  };
  const paidElsewhere = new Set(lastOfTheirLine(history, 'standing').flatMap((check) => check.transmittals));
  const problems: Problem[] = [
    ...since.changedTransmittals.map((place) => ({ place, message: 'It has been changed or removed.' })),
    ...voided.transmittals
      .filter((id) => paidElsewhere.has(id))
      .map((place) => ({ place, message: 'Another check has paid it.' })),
  ];
  for (const [key, payments] of again('payments')) {
    const { balance = 0, remainingPayments = 0 } = since.contracts.get(key) ?? {};
    const left = balance - (again('standardGross').get(key) ?? 0);
    // Lines that close a contract must leave nothing on it: no pay, and no accrual for want of a last payment.
    const closes = payments === remainingPayments;
    const accrued = (since.contracts.get(key)?.accrued ?? 0) + (again('accruedPay').get(key) ?? 0);
    if (closes ? left === 0 && accrued === 0 : left >= 0 && payments < remainingPayments) continue;
    problems.push({
      place: `Contract ${key}`,
      message: `It now has ${printedMoney(balance)} unpaid, and payments left: ${remainingPayments}.`,
    });
  }
  for (const [code, units] of again('leaveUsed')) {
    if (units > (since.leaveLeft.get(code) ?? 0))
      problems.push({ place: `Leave type ${code}`, message: 'Its balance no longer covers the leave.' });
  }
  if (problems.length > 0) {
    throw new Refusal(
      'CHECK_OUTDATED',
      'The void check can no longer be paid as it was. Reissue it with --recalculate.',
      problems,
    );
  }
  const caution = 'A later paycheck was worked out without this one. If a yearly limit is near, use --recalculate.';
  return since.paidSince ? [warning('PAID_SINCE_VOID', caution, voided.employee)] : [];
}
