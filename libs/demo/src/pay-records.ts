import { FREQUENCIES } from '@pecan/district';
import { type Cents, dividedBy, plainMoney } from '@pecan/kernel';
import { BANKS, DEDUCTIONS, routingNumber } from './payees';
import { chanceOf, isSalaried, isSubstitute, type Person } from './people';
import { POSITIONS } from './positions';
import { keyOf } from './staff-records';
import type { Cells, Files } from './uploads';

/** The employee's part, for a month. */
const PREMIUMS = { Employee: 96_00, Children: 384_00, Family: 712_00 };
export const MONTHLY_DUES: Cents = 17_50;

export const isPaidByCheck = ({ place }: Person): boolean => place % 12 === 8;

/** Nothing for someone who declined. */
export function healthTierOf(person: Person): keyof typeof PREMIUMS | undefined {
  const random = chanceOf('health', person.employee);
  if (isSubstitute(person) || (person.place > 0 && random.percent(20))) return undefined;
  return person.position.payType === 1 ? random.weighted({ Employee: 2, Children: 1, Family: 1 }) : 'Employee';
}

/** `edition` tells a later account from the first. */
export function bankAccountOf(person: Person, edition: string, more: Cells = {}): Cells {
  const random = chanceOf('bank', person.employee, edition);
  return {
    ...keyOf(person),
    'Routing Nbr': routingNumber(random.between(1, BANKS.length)),
    'Account Nbr': random.between(1_000_000_000, 9_999_999_999),
    Type: 'Checking',
    ...more,
  };
}

function electionsOf(person: Person): Cells[] {
  if (isSubstitute(person)) return [{ 'Deduction Code': DEDUCTIONS.ficaAlternative, Amount: '7.5%' }];
  const random = chanceOf('deductions', person.employee);
  const inAMonth = FREQUENCIES[person.position.frequency].periods / 12;
  const monthly = (code: string, own: Cents, district: Cents, cafeteria: 'Y' | 'N'): Cells => ({
    'Deduction Code': code,
    Amount: plainMoney(dividedBy(own, inAMonth)),
    'Employer Amount': plainMoney(dividedBy(district, inAMonth)),
    'Cafe 125': cafeteria,
  });
  const isProfessional = person.position.payType === 1;
  const tier = healthTierOf(person);
  return [
    monthly(DEDUCTIONS.life, 0, 1_30, 'N'),
    tier !== undefined && monthly(DEDUCTIONS.health, PREMIUMS[tier], 375_00, 'Y'),
    hasDental(person) && monthly(DEDUCTIONS.dental, 32_40, 0, 'Y'),
    isProfessional && random.percent(35) && monthly(DEDUCTIONS.annuity, 50_00 * random.between(1, 8), 0, 'N'),
    paysDues(person) && monthly(DEDUCTIONS.dues, MONTHLY_DUES, 0, 'N'),
    isSalaried(person) && random.percent(12) && monthly(DEDUCTIONS.creditUnion, 25_00 * random.between(2, 6), 0, 'N'),
  ].filter((row) => row !== false);
}

export const hasDental = (person: Person): boolean =>
  isSalaried(person) && chanceOf('dental', person.employee).percent(55);
export const paysDues = ({ position, employee }: Person): boolean =>
  position.payType === 1 && chanceOf('dues', employee).percent(45);

function garnishmentsOf({ position, place }: Person): Cells[] {
  if (position !== POSITIONS.teacher) return [];
  if (place === 21) return [{ 'Deduction Code': DEDUCTIONS.childSupport, Amount: 640, 'Case Nbr': '0099900121' }];
  if (place !== 34) return [];
  return [{ 'Deduction Code': DEDUCTIONS.studentLoan, Amount: '10%', 'Total Owed': 18_450, 'Case Nbr': 'SL-99934' }];
}

/** What the payroll office keeps. `account` adds to the row of the main account. */
export function payRecords(person: Person, account: Cells = {}): Files {
  const saves = person.position.payType === 1 && person.place % 7 === 3;
  const savings = saves ? [bankAccountOf(person, 'savings', { Type: 'Savings', Amount: 250 })] : [];
  return {
    deductions: [...electionsOf(person), ...garnishmentsOf(person)].map((row) => ({ ...keyOf(person), ...row })),
    'bank-accounts': isPaidByCheck(person) ? [] : [...savings, bankAccountOf(person, 'first', account)],
  };
}
