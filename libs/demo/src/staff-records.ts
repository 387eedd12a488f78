import { FREQUENCIES } from '@pecan/district';
import { type Cents, dividedBy, plainMoney } from '@pecan/kernel';
import { isBoundByMinimum } from '@pecan/trs';
import { type SchoolCalendar, workdays } from './calendar';
import { DEDUCTIONS, LEAVE, routingNumber, TOWN } from './district-tables';
import { STREETS } from './names';
import { chanceOf, isSalaried, type Person } from './people';
import { accountOf } from './positions';
import type { Cells, Files } from './uploads';

const YEAR_ROUND_DAYS = 226;

export const keyOf = ({ employee }: Person): Cells => ({ 'Emp Nbr': employee });
export const jobKeyOf = (person: Person): Cells => ({ ...keyOf(person), 'Job Code': person.position.job });
export const isPaidByCheck = ({ place }: Person): boolean => place % 12 === 8;
const isSubstitute = ({ position }: Person): boolean => position.payType === 4;

function employeeOf(person: Person, years: number, { year }: SchoolCalendar): Cells {
  const { employee, firstName, lastName, campus, position, hiredOn } = person;
  const random = chanceOf('employee', employee);
  const day = (): string => `${String(random.between(1, 12)).padStart(2, '0')}-${random.between(10, 28)}`;
  const employed = hiredOn ?? `${year - 1 - years}-08-01`;
  const mailbox = `${firstName}.${lastName}`.normalize('NFD').replace(/[^A-Za-z.]/g, '');
  const filingStatus = random.weighted({ M: 5, S: 4, H: 1 });
  return {
    ...{ ...keyOf(person), 'Last Name': lastName, 'First Name': firstName, Sex: person.sex },
    // No SSN begins with 9, and no ITIN has a group below 50.
    SSN: `900-${random.between(10, 49)}-${employee.slice(2)}`,
    'Birth Date': `${year - years - random.between(24, 38)}-${day()}`,
    ...{ Address: `${random.between(100, 4999)} ${random.pick(STREETS)}`, ...TOWN },
    ...{ Email: `${mailbox.toLowerCase()}@example.org`, 'Employment Date': employed },
    ...{ Frequency: position.frequency, 'Pay Status': 'Active', 'Pay Campus': campus, 'Primary Campus': campus },
    ...(isSubstitute(person)
      ? { 'FICA Eligibility': 'Y', 'TRS Status': 3 }
      : { 'FICA Eligibility': 'M', 'TRS Status': 1, 'TRS Begin Date': employed }),
    'Filing Status': filingStatus,
    'Dependents Amt': filingStatus === 'S' ? 0 : 2000 * random.between(0, 2),
  };
}

/** Someone who joins late has a contract for the days and the pay dates that are left. */
function contractOf({ position, pay, hiredOn }: Person, years: number, calendar: SchoolCalendar): Cells {
  const first = hiredOn ?? '';
  const paydays = calendar.paydaysOf(position.frequency);
  const allDays = position.calendar
    ? calendar.dutyDays[position.calendar]
    : paydays.flatMap(({ beginDate, endDate }) => workdays(beginDate, endDate));
  const days = allDays.filter((day) => day >= first);
  const payments = paydays.filter(({ endDate }) => endDate >= first).length;
  const share = (cents: Cents): string => plainMoney(dividedBy(cents, paydays.length) * payments);
  return {
    'Begin Date': days[0],
    'End Date': days.at(-1),
    'Annual Salary': share(pay),
    'Days Employed': Math.min(days.length, YEAR_ROUND_DAYS),
    'Annual Payments': payments,
    'State Min Salary': isBoundByMinimum(position.trsPosition) ? share(33_960_00 + 840_00 * Math.min(years, 20)) : '',
    'Accrual Code': hiredOn ? '' : position.calendar,
  };
}

/** What the personnel office keeps. */
export function personnelRecords(person: Person, calendar: SchoolCalendar): Files {
  const { employee, position, campus, funding, pay, hiredOn } = person;
  const random = chanceOf('service', employee);
  const years = hiredOn ? 0 : random.between(1, 24);
  const terms = isSalaried(person)
    ? contractOf(person, years, calendar)
    : { 'Begin Date': hiredOn ?? `${calendar.year - 1}-08-01`, Rate: plainMoney(pay) };
  const leave = isSubstitute(person) ? {} : { [LEAVE.local]: 5, [LEAVE.state]: 5 + random.between(0, years) };
  return {
    employees: [employeeOf(person, years, calendar)],
    jobs: [
      { ...jobKeyOf(person), Primary: 'Y', 'Pay Type': position.payType, 'WC Code': position.workersComp, ...terms },
    ],
    distributions: funding.map(([account, Percent]) => ({
      ...jobKeyOf(person),
      'Account Code': accountOf(account, campus, calendar.year),
      Percent,
    })),
    'leave-balances': Object.entries(leave).map(([code, Balance]) => ({
      ...keyOf(person),
      'Leave Type': code,
      Balance,
    })),
  };
}

/** `edition` tells a later account from the first. */
export function bankAccountOf(person: Person, edition: string, more: Cells = {}): Cells {
  const random = chanceOf('bank', person.employee, edition);
  return {
    ...keyOf(person),
    'Routing Nbr': routingNumber(random.between(1, 5)),
    'Account Nbr': random.between(1_000_000_000, 9_999_999_999),
    Type: 'Checking',
    ...more,
  };
}

function deductionsOf(person: Person): Cells[] {
  const random = chanceOf('deductions', person.employee);
  const inAMonth = FREQUENCIES[person.position.frequency].periods / 12;
  const monthly = (code: string, own: Cents, district: Cents, cafeteria: 'Y' | 'N'): Cells => ({
    ...keyOf(person),
    'Deduction Code': code,
    Amount: plainMoney(dividedBy(own, inAMonth)),
    'Employer Amount': plainMoney(dividedBy(district, inAMonth)),
    'Cafe 125': cafeteria,
  });
  const isProfessional = person.position.payType === 1;
  const premium = isProfessional ? random.pick([96_00, 96_00, 384_00, 712_00]) : 96_00;
  return [
    monthly(DEDUCTIONS.life, 0, 1_30, 'N'),
    (person.place === 0 || random.percent(80)) && monthly(DEDUCTIONS.health, premium, 375_00, 'Y'),
    isSalaried(person) && random.percent(55) && monthly(DEDUCTIONS.dental, 32_40, 0, 'Y'),
    isProfessional && random.percent(35) && monthly(DEDUCTIONS.annuity, 50_00 * random.between(1, 8), 0, 'N'),
    isProfessional && random.percent(45) && monthly(DEDUCTIONS.dues, 17_50, 0, 'N'),
    isSalaried(person) && random.percent(12) && monthly(DEDUCTIONS.creditUnion, 25_00 * random.between(2, 6), 0, 'N'),
  ].filter((row) => row !== false);
}

/** What the payroll office keeps. */
export function payRecords(person: Person): Files {
  const saves = person.position.payType === 1 && person.place % 7 === 3;
  const savings = saves ? [bankAccountOf(person, 'savings', { Type: 'Savings', Amount: 250 })] : [];
  return {
    deductions: isSubstitute(person) ? [] : deductionsOf(person),
    'bank-accounts': isPaidByCheck(person) ? [] : [...savings, bankAccountOf(person, 'first')],
  };
}
