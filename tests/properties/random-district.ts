import * as fc from 'fast-check';
import { TestDistrict } from '../support/district';
import { districtTables, DUTY, FOOD, GRANT, HOURS, LEAVE, lines, LOCAL, SPLITS } from '../support/mesquite';

export const PAY_DATES = 5;
const DAYS_WORKED = [41, 38.5, 45, 0, 0];
const between = (min: number, max: number) => fc.integer({ min, max });
const aPayDate = between(0, PAY_DATES - 1);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });

const person = fc.record({
  frequency: fc.constantFrom(6, 6, 5, 4),
  salary: between(900_000, 4_000_000),
  payments: between(1, PAY_DATES),
  payoff: maybe(aPayDate),
  days: between(110, 140),
  accrues: fc.constantFrom(true, true, false),
  /** Thousandths of a percent from the second and the third fund. */
  shares: fc.tuple(maybe(between(1, 49_000)), maybe(between(1, 49_000))),
  trs: fc.constantFrom('member', 'member', 'new member', 'retiree', 'none'),
  fica: fc.constantFrom('Y', 'M', 'N'),
  banked: fc.boolean(),
  absence: maybe(fc.record({ at: aPayDate, halfDays: between(1, 8) })),
  duty: maybe(fc.record({ at: aPayDate, code: fc.constantFrom('08', '20', 'BT', 'TT'), cents: between(1, 90_000) })),
  stipend: maybe(fc.record({ cents: between(100, 300_000), payments: between(1, PAY_DATES) })),
  garnishment: maybe(fc.record({ code: fc.constantFrom('090', '091'), cents: between(1, 400_000) })),
  refund: maybe(fc.record({ at: aPayDate, cents: between(1, 20_000) })),
  overtime: maybe(fc.record({ at: aPayDate, quarters: between(1, 40) })),
  deductions: fc.uniqueArray(
    fc.record({
      code: fc.constantFrom('001', '004', '025', '030', '031', '052'),
      cents: between(1, 250_000),
      employer: between(0, 30_000),
      payments: fc.constantFrom(99, 1, 2),
    }),
    { selector: ({ code }) => code, maxLength: 3 },
  ),
});

export const districts = fc.record({
  clearingFund: fc.constantFrom('863', '199'),
  staff: fc.array(person, { minLength: 2, maxLength: 5 }),
});

export type Plan = typeof districts extends fc.Arbitrary<infer T> ? T : never;
type Person = Plan['staff'][number];

// Each calendar crosses the new year, and two of them share a TRS month between runs.
const CALENDARS: Record<number, string[]> = {
  4: ['2025-11-28', '2025-12-12', '2025-12-26', '2026-01-09', '2026-01-23'],
  5: ['2025-11-14', '2025-11-28', '2025-12-15', '2025-12-31', '2026-01-15'],
  6: ['2025-10-24', '2025-11-21', '2025-12-19', '2026-01-23', '2026-02-25'],
};

export const dollars = (cents: number) => (cents / 100).toFixed(2);
export const numberOf = (index: number) => String(index + 1).padStart(6, '0');
export const payDateOf = ({ frequency }: Person, at: number) => CALENDARS[frequency]![at]!;

/** The payrolls of the frequencies in use, in date order. */
export function runsOf({ staff }: Plan, count = PAY_DATES) {
  return [...new Set(staff.map(({ frequency }) => frequency))]
    .flatMap((frequency) => CALENDARS[frequency]!.slice(0, count).map((payDate) => ({ frequency, payDate })))
    .sort((a, b) => a.payDate.localeCompare(b.payDate));
}

const TRS = { member: '1,2010-08-01,N,N', 'new member': '1,2025-09-15,N,N', retiree: '5,,Y,Y', none: '2,,N,N' };

function filesOf({ staff, clearingFund }: Plan) {
  const table = (heading: string, rowsOf: (own: Person) => (string | false | undefined)[]) =>
    lines(
      `Emp Nbr,${heading.replace('Emp Nbr,', '')}`,
      ...staff.flatMap((own, index) => rowsOf(own).flatMap((row) => (row ? `${numberOf(index)},${row}` : []))),
    );
  const calendar = (heading: string, rest: (date: string, at: number) => string) =>
    lines(
      `Frequency,Pay Date,${heading}`,
      ...Object.entries(CALENDARS).flatMap(([frequency, dates]) =>
        dates.map((date, at) => `${frequency},${date},${rest(date, at)}`),
      ),
    );
  const tables = districtTables();
  return {
    ...tables,
    district: tables.district!.replace('863/6', `${clearingFund}/6`),
    vendors: lines('Vendor Nbr,Name', '00100,Bluebonnet Mutual', '00200,State Disbursement Unit'),
    'more/deduction-codes.csv': lines(
      'Deduction Code,Description,Type,Garnishment,Vendor Nbr',
      ...['060,Dental,HI,,00100', '090,Support,M2,Child Support,00200', '091,Loan,M2,Student Loan,00100'],
    ),
    'pay-dates': calendar('Begin Date,End Date,TRS Month,TWC Quarter', (date) => {
      const month = Number(date.slice(5, 7));
      return `${date},${date},${month},${Math.ceil(month / 3)}`;
    }),
    'accrual-calendars': calendar('Accrual Code,Days Worked', (_, at) => `A,${DAYS_WORKED[at]}`),
    employees: table(
      'Last Name,First Name,Frequency,Pay Status,Pay Campus,Primary Campus,FICA Eligibility,TRS Status,TRS Begin Date,Take Retiree Surcharge,Retiree TRS-Care',
      (own) => [`Sample,Pat,${own.frequency},Active,001,001,${own.fica},${TRS[own.trs]}`],
    ),
    jobs: table(
      'Job Code,Primary,Pay Type,Begin Date,Annual Salary,Days Employed,Annual Payments,Payoff Date,Accrual Code,State Min Salary,WC Code',
      (own) => {
        const payoff = own.payoff === undefined ? '' : payDateOf(own, own.payoff);
        const contract = [dollars(own.salary), own.days, own.payments, payoff, own.accrues ? 'A' : ''];
        return [`0001,Y,1,2025-09-01,${contract.join(',')},15001,A`];
      },
    ),
    distributions: table(SPLITS, ({ shares: [grant = 0, food = 0] }) =>
      Object.entries({ [LOCAL]: 100_000 - grant - food, [GRANT]: grant, [FOOD]: food }).map(
        ([account, share]) => share > 0 && `0001,${account},${(share / 1000).toFixed(3)}`,
      ),
    ),
    deductions: table('Deduction Code,Amount,Employer Amount,Cafe 125,Remaining Payments', (own) =>
      own.deductions.map(({ code, cents, employer, payments }) => {
        const cafeteria = code === '025' || code === '052';
        return [code, dollars(cents), dollars(cafeteria ? employer : 0), cafeteria ? 'Y' : 'N', payments].join(',');
      }),
    ),
    'more/deductions.csv': table('Deduction Code,Amount,Employer Amount', ({ garnishment }) => [
      '060,12.50,3.25',
      garnishment && `${garnishment.code},${dollars(garnishment.cents)},0`,
    ]),
    'deduction-refunds': table('Pay Date,Deduction Code,Amount', (own) => [
      own.refund && `${payDateOf(own, own.refund.at)},060,${dollars(own.refund.cents)}`,
    ]),
    'extra-duty': table('Extra Duty Code,Annual Amount,Payments', ({ stipend }) => [
      stipend && `08,${dollars(stipend.cents)},${stipend.payments}`,
    ]),
    'bank-accounts': table('Routing Nbr,Account Nbr,Type', (own) => [own.banked && '111000025,12345678,Checking']),
    'leave-balances': table('Leave Type,Balance', () => ['01,1']),
    'leave-transmittals': table(LEAVE, (own) => [
      own.absence && `${payDateOf(own, own.absence.at)},01,2025-10-01,${own.absence.halfDays / 2}`,
    ]),
    'extra-duty-transmittals': table(DUTY, (own) => [
      own.duty && `${payDateOf(own, own.duty.at)},${own.duty.code},${dollars(own.duty.cents)}`,
    ]),
    'hours-transmittals': table(HOURS, (own) => [
      own.overtime && `${payDateOf(own, own.overtime.at)},0001,0,${own.overtime.quarters / 4}`,
    ]),
  };
}

/** The district, with that many payrolls of each frequency posted. */
export async function paidDistrict(plan: Plan, count = PAY_DATES) {
  const district = await TestDistrict.open();
  await district.import(filesOf(plan));
  for (const { frequency, payDate } of runsOf(plan, count)) await district.post(frequency, payDate);
  return district;
}
