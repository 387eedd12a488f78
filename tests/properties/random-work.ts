import { Refusal } from '@pecan/kernel';
import * as fc from 'fast-check';
import type { TestDistrict } from '../support/district';
import { bankFile, correct, FOOD, GRANT, headOf, lines, LOCAL, SPLITS } from '../support/mesquite';
import { dollars, numberOf, type Plan, runsOf } from './random-district';

export const COMMANDS = [
  ...(['import', 'run', 'void', 'reissue', 'recalculate', 'interface', 'bank file'] as const),
  ...(['issue', 'adjust', 'leave', 'liabilities'] as const),
  ...(['variance', 'zero', 'new accounts'] as const),
];
type Kind = (typeof COMMANDS)[number] | 'undo';

export interface Step {
  readonly kind: Kind;
  /** Picks the employee, the check or the commit. */
  readonly choice: number;
}

export const choices = fc.noBias(fc.nat(9999));
export const steps = (maxLength: number): fc.Arbitrary<Step[]> =>
  fc.array(fc.record({ kind: fc.constantFrom<Kind>(...COMMANDS, 'run', 'void', 'undo', 'undo'), choice: choices }), {
    minLength: maxLength / 2,
    maxLength,
  });

const reason = 'A test';

function changedFiles({ staff }: Plan, choice: number) {
  const index = choice % staff.length;
  const employee = numberOf(index);
  return {
    jobs: lines('Emp Nbr,Job Code,Annual Salary', `${employee},0001,${dollars(staff[index]!.salary + choice)}`),
    distributions: lines(SPLITS, `${employee},0001,${LOCAL},66.667`, `${employee},0001,${GRANT},33.333`),
    deductions: lines('Emp Nbr,Deduction Code,Amount,Remaining Payments', `${employee},004,12.34,${choice % 5}`),
    'opening-balances': lines('Emp Nbr,Calendar Year,Gross', `${employee},2025,${dollars(choice)}`),
  };
}

async function attempt(district: TestDistrict, plan: Plan, { kind, choice }: Step) {
  if (kind === 'import') {
    const files = changedFiles(plan, choice);
    // A contract that is paid off takes no raise.
    return district.import(files).catch(() => district.import({ ...files, jobs: 'Emp Nbr,Job Code' }));
  }
  if (kind === 'interface') return district.do('finance interface', { all: true });
  if (kind === 'liabilities') return district.do('liability pay', { through: '2026-02-28' });
  if (kind === 'leave') {
    const employee = numberOf(choice % plan.staff.length);
    return district.do('leave adjust', { employee, leaveType: '01', units: ((choice % 4) + 1) / 2, reason });
  }
  if (kind === 'variance' || kind === 'zero') {
    const employee = choice % 3 ? undefined : numberOf(choice % plan.staff.length);
    return district.do(`accruals ${kind}`, { employee, interface: true, transactionDate: '2025-12-31' });
  }
  if (kind === 'new accounts') {
    const employee = numberOf(choice % plan.staff.length);
    const accounts = [FOOD, GRANT, `${FOOD}=12.345,${LOCAL}=87.655`][choice % 3];
    return district.do('staff change', { employee, accounts, effectiveDate: choice % 2 ? '2025-12-20' : '2026-01-10' });
  }
  if (kind === 'undo') {
    const head = await headOf(district);
    return district.undo(Math.max(2, head - (choice % 4)), { cascade: true });
  }
  if (kind === 'run') {
    const posted = (await district.report('HRS3450')).map((row) => `${row.Frequency} ${row['Pay Date']}`);
    const next = runsOf(plan).find(({ frequency, payDate }) => !posted.includes(`${frequency} ${payDate}`));
    return next && district.post(next.frequency, next.payDate, choice % 2 ? { incrementLeave: '01=0.5' } : {});
  }
  const history = await district.report('paychecks');
  const latest = new Map(history.map((row) => [`${row['Emp Nbr']} ${row['Pay Date']}`, row]));
  const wantsVoid = kind === 'reissue' || kind === 'recalculate';
  const rows = [...latest.values()].filter((row) => (row.Type === 'Void') === wantsVoid);
  const row = rows[choice % rows.length];
  if (!row) return undefined;
  const payroll = { frequency: row.Frequency, payDate: row['Pay Date'] };
  if (kind === 'bank file') return bankFile(district, payroll);
  const employee = row['Emp Nbr'];
  if (kind === 'issue') {
    const pay = choice % 2 ? { allowance: dollars(choice + 1) } : { dutyCode: '08', extraDuty: dollars(choice + 1) };
    return district.do('payroll issue', { ...payroll, ...pay, employee, reason });
  }
  if (kind === 'adjust') {
    const accounts = { fromAccount: LOCAL, toAccount: choice % 2 ? GRANT : FOOD, percent: (choice % 100) + 1 };
    return district.do('payroll adjust', { ...accounts, employee, fromPayDate: payroll.payDate, reason });
  }
  const check = { ...payroll, adjNbr: row['Adj Nbr'] };
  if (kind === 'void') return correct(district, 'void', row['Emp Nbr']!, check);
  return correct(district, 'reissue', row['Emp Nbr']!, { ...check, recalculate: kind === 'recalculate' });
}

/** The commit that the step made, if any. A refusal is a fair answer to a random step; any other error is not. */
export async function take(district: TestDistrict, plan: Plan, step: Step) {
  try {
    return (await attempt(district, plan, step))?.commit;
  } catch (error) {
    if (error instanceof Refusal && error.code !== 'INVALID_INPUT') return undefined;
    throw error;
  }
}
