import { type Amounts, AMOUNTS, type Books, type Check, committed, find, type Prediction, refused } from './books';
import { calculate } from './pay';
import { type Correction, isTransmittal, keyOf, LOAN, PAY_DATES, type Payroll, type Run, same } from './requests';

type Unnumbered = Omit<Check, 'paidBy' | 'number'>;

const negated = (amounts: Amounts) => Object.fromEntries(AMOUNTS.map((name) => [name, -amounts[name]])) as Amounts;
const isPayDate = ({ frequency, payDate }: Payroll) => PAY_DATES[frequency].includes(payDate);
const afterLast = (history: readonly Check[]) => history.map(({ adjNbr }) => adjNbr + 1);

function numbered(books: Books, checks: readonly Unnumbered[]): Check[] {
  const last = { Check: books.lastNumber('Check'), Deposit: books.lastNumber('Deposit') };
  return checks.map((check) => {
    if (check.amounts.net === 0n) return { ...check, paidBy: 'None', number: 0 };
    const paidBy = find(books.records, 'bank-accounts', check.employee) ? 'Deposit' : 'Check';
    return { ...check, paidBy, number: ++last[paidBy] };
  });
}

/** The employee's transmittals that a run of this kind takes, and that none of those checks has. */
function waiting(books: Books, employee: string, payDate: string, supplemental: boolean, others: readonly Check[]) {
  const taken = others.flatMap((check) => check.pays.map(keyOf));
  return [...books.records.values()]
    .filter(isTransmittal)
    .filter((row) => row.employee === employee && row.payDate === payDate && !taken.includes(keyOf(row)))
    .filter((row) => !supplemental || row.table === 'extra-duty-transmittals');
}

function workOut(books: Books, employee: string, payDate: string, supplemental: boolean, others: readonly Check[]) {
  const { records, roster } = books;
  const pays = waiting(books, employee, payDate, supplemental, others);
  if (!find(records, 'employees', employee)!.active) return { failed: pays.length > 0 };
  const amounts = calculate(books, records, roster.get(employee)!, payDate, pays, supplemental);
  return { failed: false, worked: amounts && { employee, payDate, supplemental, amounts, pays, records } };
}

export function predictRun(books: Books, run: Run): Prediction {
  const { frequency, payDate, supplemental = false, unpaid, employee: named } = run;
  if (!isPayDate(run)) return refused('UNKNOWN_PAY_DATE');
  const posted = books.standing.flatMap(({ payroll }) =>
    payroll?.frequency === frequency && payroll.payDate === payDate ? payroll : [],
  );
  if (!named && !unpaid && posted.some((other) => other.supplemental === supplemental))
    return refused('ALREADY_POSTED');
  const staff = books.staff.filter((own) => own.frequency === frequency && (named ?? own.employee) === own.employee);
  if (named && staff.length === 0) return refused('UNKNOWN_EMPLOYEE');

  const checks: Unnumbered[] = [];
  let anyFailed = false;
  for (const { employee } of staff) {
    const history = books.checksOf(employee, payDate);
    if (!supplemental && history.some((check) => !check.supplemental)) {
      if (named) return refused('ALREADY_POSTED');
      continue;
    }
    const { worked, failed } = workOut(books, employee, payDate, supplemental, history);
    const adjNbr = Math.max(posted.length > 0 ? 1 : 0, ...afterLast(history));
    if (worked) checks.push({ ...worked, frequency, adjNbr, action: 'Paycheck' });
    anyFailed ||= failed;
  }
  if (checks.length === 0 && (anyFailed || named || unpaid)) return refused('NOBODY_PAID');
  return committed({ payroll: { frequency, payDate, supplemental }, checks: numbered(books, checks) });
}

export function predictCorrection(books: Books, correction: Correction): Prediction {
  const { kind, frequency, payDate, employee, adjNbr: named } = correction;
  if (!isPayDate(correction)) return refused('UNKNOWN_PAY_DATE');
  const history = books.checksOf(employee, payDate).filter((check) => check.frequency === frequency);
  if (!history.some(({ adjNbr }) => (named ?? adjNbr) === adjNbr)) return refused('NO_SUCH_CHECK');
  const [subject, another] = books
    .open(kind === 'void' ? 'paid' : 'void', employee, payDate)
    .filter(({ adjNbr, follows }) => (named ?? adjNbr) === adjNbr || (kind === 'reissue' && named === follows));
  if (!subject) return refused(kind === 'void' ? 'CHECK_ALREADY_VOID' : 'CHECK_NOT_VOID');
  if (another) return refused('WHICH_CHECK');

  const adjNbr = Math.max(...afterLast(history));
  const opposite = { ...subject, adjNbr, follows: subject.adjNbr, amounts: negated(subject.amounts) };
  if (kind === 'void') return committed({ checks: [{ ...opposite, action: 'Void' }] });
  const reissue = { ...opposite, action: 'Reissue' } as const;
  const paid = books.open('paid', employee, payDate);
  if (!correction.recalculate) return predictSameLines(books, reissue, paid);

  const { supplemental } = subject;
  const { worked } = workOut(books, employee, payDate, supplemental, paid);
  if (!worked) return refused('NOBODY_PAID');
  return committed({
    payroll: { frequency, payDate, supplemental },
    checks: numbered(books, [{ ...reissue, ...worked }]),
  });
}

function predictSameLines(books: Books, check: Check, paid: readonly Check[]): Prediction {
  const { employee, payDate, supplemental, amounts, pays, records } = check;
  const today = waiting(books, employee, payDate, supplemental, paid);
  const left = books.leftTo(employee);
  const [balance, payments] = [left.balance - amounts.standard, left.payments - amounts.payments];
  const isSameLoan = same(
    find(records, 'deductions', employee, LOAN),
    find(books.records, 'deductions', employee, LOAN),
  );
  const isOutdated =
    pays.some((row) => !today.some((now) => same(now, row))) ||
    today.some((now) => now.table !== 'extra-duty-transmittals' && !pays.some((row) => same(now, row))) ||
    (amounts.payments > 0n && (balance < 0n || payments < 0n || (payments === 0n && balance > 0n))) ||
    amounts.leaveUsed > left.leave ||
    amounts.unemploymentWages > books.wageBaseLeft(employee, payDate) ||
    (amounts.loanPayments > 0n && isSameLoan && left.loanTaken >= left.loanCount);
  if (isOutdated) return refused('CHECK_OUTDATED');

  // Lenient: the old lines do no harm, but pay since then has moved a balance or a count that they were worked from.
  const again = calculate(books, records, books.roster.get(employee)!, payDate, pays, supplemental);
  const hasMoved = AMOUNTS.some((name) => again?.[name] !== amounts[name]);
  const entry = { checks: numbered(books, [check]) };
  return hasMoved ? { allowed: ['committed', 'CHECK_OUTDATED'], entry } : committed(entry);
}
