import {
  addTo,
  type Cents,
  counted,
  distinct,
  exact,
  indexBy,
  present,
  printedMoney,
  sumOf,
  withThousands,
} from '@pecan/kernel';
import { contractsToDate } from '@pecan/postings';
import type { W4 } from '@pecan/rates';
import type { Snapshot } from '@pecan/read-store';
import type { Detail } from '@pecan/reporting';
import { contractOf, employees, jobs } from '@pecan/staff';
import type { JobPaid, Paycheck } from '../../paycheck';
import { type Calculation, calculationsOf } from '../items';
import { type CheckRow, checkRow, type PaySelection } from '../pay-history';
import { Wording } from '../register-details';

/** A paycheck, with the records that it was worked from. */
interface Proof extends CheckRow {
  readonly fica: string;
  readonly trsStatus: number;
  /** Of all its contracts, after the paycheck. */
  readonly balance?: Cents;
  readonly details: readonly Detail[];
}

/** What each contract that a paycheck paid had left after it, by job. */
async function loadBalances({
  checks,
  employee,
  records,
}: Calculation): Promise<(check: Paycheck) => Map<string, Cents>> {
  const year = distinct(checks.flatMap(({ lines }) => lines.flatMap((line) => line.contractYear ?? [])));
  const contracts = indexBy(await records.find(jobs, { schoolYear: year, employee }), (job) =>
    [job.schoolYear, job.employee, job.job].join(),
  );
  const paid = indexBy(await records.find(contractsToDate, { year, employee }), (sum) =>
    [sum.year, sum.employee, sum.job].join(),
  );
  return (check) => {
    const balances = new Map<string, Cents>();
    for (const { kind, contractYear, job = '' } of check.lines) {
      const key = kind === 'payments' ? [contractYear, check.employee, job].join() : '';
      const contract = contracts.get(key);
      if (contract) addTo(balances, job, contractOf(contract, paid.get(key)?.totals).balance);
    }
    return balances;
  };
}

function termsOf({ payType, payRate, dailyRate, rate, remainingPayments }: JobPaid, balance?: Cents): string[] {
  return [
    `pay type ${payType}`,
    payRate !== undefined && `pay rate ${printedMoney(payRate)}`,
    dailyRate !== undefined && `daily rate ${withThousands(dailyRate)}`,
    rate !== undefined &&
      `${withThousands(exact(rate).toFixed(Math.max(2, exact(rate).decimalPlaces())))} ${payType === 4 ? 'a day' : 'an hour'}`,
    balance !== undefined && `${printedMoney(balance)} left in ${counted(remainingPayments ?? 0, 'payment')}`,
  ].filter((term) => term !== false);
}

function entriesOf(w4: W4): Detail['items'] {
  const amounts = {
    Dependents: w4.dependents,
    'Other exemptions': w4.otherExemptions,
    'Other income': w4.otherIncome,
    'Other deductions': w4.otherDeductions,
    'Extra withholding': w4.extraWithholding,
  };
  const flags = {
    'Form from before 2020': w4.form === 2019,
    Exempt: w4.exempt,
    'Nonresident alien': w4.nonresidentAlien,
  };
  return [
    ...Object.entries(flags).flatMap(([text, isSet]) => (isSet ? { text } : [])),
    ...Object.entries(amounts).flatMap(([text, cents]) => (cents ? { text, cents } : [])),
  ];
}

export async function* proofs(snapshot: Snapshot, asked: PaySelection): AsyncGenerator<Proof> {
  const wording = await Wording.load(snapshot);
  for await (const calculation of calculationsOf(snapshot, asked)) {
    const { checks, employee, records } = calculation;
    const people = indexBy(await records.find(employees, { employee }), (person) => person.employee);
    const balancesOf = await loadBalances(calculation);
    for (const check of checks) {
      const { fica, trsStatus } = present(people.get(check.employee), "a paycheck's employee");
      const balances = check.action === 'Void' ? new Map<string, Cents>() : balancesOf(check);
      const terms = check.jobs.map((job) => ({
        text: [wording.job(job.job), ...termsOf(job, balances.get(job.job))].join(', '),
      }));
      const details = [
        { label: 'Jobs', items: terms },
        { label: 'W-4', items: entriesOf(check.w4) },
        { label: 'Leave', items: wording.leave(check) },
      ].filter(({ items }) => items.length > 0);
      const balance = balances.size > 0 ? sumOf(balances.values(), (cents) => cents) : undefined;
      yield { ...checkRow(check), fica, trsStatus, balance, details };
    }
  }
}
