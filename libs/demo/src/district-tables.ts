import { distinct, monthNumberOf, sumOf } from '@pecan/kernel';
import { MONTHLY, type SchoolCalendar } from './calendar';
import { accountOf, CAMPUSES, type Position, POSITIONS, STIPENDS } from './positions';
import type { Cells, Files } from './uploads';

export const TOWN = { City: 'Bluebonnet Springs', State: 'TX', ZIP: '78000' };
export const DEDUCTIONS = {
  creditUnion: '004',
  dues: '006',
  dental: '015',
  health: '025',
  annuity: '030',
  life: '054',
};
export const DUTIES = { coaching: '08', tutorials: '20' };
export const LEAVE = { local: '01', state: '08', unpaid: '99' };

/** It passes the check digit, and no bank's number begins with 99. */
export function routingNumber(bank: number): string {
  const digits = `9911${String(bank).padStart(4, '0')}`;
  const weighted = sumOf([3, 7, 1, 3, 7, 1, 3, 7].entries(), ([at, weight]) => weight * Number(digits[at]));
  return `${digits}${(10 - (weighted % 10)) % 10}`;
}

function optionsOf({ year, firstDay }: SchoolCalendar): Cells[] {
  return Object.entries({
    Name: 'Bluebonnet Springs ISD',
    'County District Nbr': '999-903',
    Address: '400 Schoolhouse Loop',
    ...TOWN,
    'Federal ID': '00-0000003',
    'TRS District ID': '9903',
    'TWC District ID': '990000003',
    'School Year': year,
    'Fiscal Year Begins': firstDay,
    'Payroll Clearing Fund/Year': `863/${year % 10}`,
    'Standard Hours per Workday': 8,
    'Max Gross Amt': 25_000,
    'Unemployment Rate': '0.25%',
    'Bank Name': 'Bluebonnet State Bank',
    'Bank Routing Nbr': routingNumber(1),
    'Bank Acct Nbr': '000450012',
  }).map(([Option, Value]) => ({ Option, Value }));
}

const OBJECT_NAMES: Readonly<Record<string, string>> = {
  6112: 'Substitute teachers',
  6118: 'Extra duty pay',
  6119: 'Professional salaries',
  6129: 'Support staff wages',
};

function accountsOf(positions: readonly Position[], year: number): Cells[] {
  const salaries = positions.flatMap(({ campuses, funding }) =>
    campuses.flatMap((campus) => funding.flat().map(([account]) => accountOf(account, campus, year))),
  );
  const stipends = POSITIONS.teacher.campuses.map((campus) => accountOf(STIPENDS, campus, year));
  return distinct([...salaries, ...stipends]).map((account) => ({
    'Account Code': account,
    Description: OBJECT_NAMES[account.slice(7, 11)],
  }));
}

/** All that is set up before the first employee. */
export function districtTables(calendar: SchoolCalendar): Files {
  const positions = Object.values<Position>(POSITIONS);
  return {
    district: optionsOf(calendar),
    campuses: Object.entries(CAMPUSES).map(([Campus, Name]) => ({ Campus, Name })),
    funds: [
      { Fund: 199, Description: 'General Fund' },
      { Fund: 211, Description: 'ESEA Title I Part A', 'TRS Grant Cd': 36 },
      { Fund: 224, Description: 'IDEA Part B Formula', 'TRS Grant Cd': 36 },
      { Fund: 240, Description: 'Food Service' },
      { Fund: 863, Description: 'Payroll Clearing' },
    ],
    accounts: accountsOf(positions, calendar.year),
    'job-codes': positions.map(({ job, title, trsPosition }) => ({
      'Job Code': job,
      Description: title,
      'TRS Position': trsPosition,
    })),
    'workers-comp': [
      { 'WC Code': 'A', Description: 'Professional', 'Net Rate': '0.41%' },
      { 'WC Code': 'B', Description: 'Bus Drivers', 'Net Rate': '2.64%' },
      { 'WC Code': 'C', Description: 'Clerical', 'Net Rate': '0.27%' },
      { 'WC Code': 'D', Description: 'All Others', 'Net Rate': '3.02%' },
    ],
    'deduction-codes': [
      { 'Deduction Code': DEDUCTIONS.creditUnion, Description: 'Credit Union', Type: 'CU' },
      { 'Deduction Code': DEDUCTIONS.dues, Description: 'Association Dues', Type: 'UD' },
      { 'Deduction Code': DEDUCTIONS.dental, Description: 'Dental', Type: 'HI' },
      { 'Deduction Code': DEDUCTIONS.health, Description: 'ActiveCare Primary', Type: 'AC' },
      { 'Deduction Code': DEDUCTIONS.annuity, Description: '403(b) Annuity', Type: 'AN' },
      { 'Deduction Code': DEDUCTIONS.life, Description: 'Group Life', Type: 'LI' },
    ],
    'extra-duty-codes': [
      { 'Extra Duty Code': DUTIES.coaching, Description: 'Coaching', Type: 'S', 'Expense 373': 'Y' },
      { 'Extra Duty Code': DUTIES.tutorials, Description: 'Tutorials', Type: 'S', 'Expense 373': 'N' },
    ],
    'leave-types': [
      { 'Leave Type': LEAVE.local, Description: 'Local', Sequence: LEAVE.state },
      { 'Leave Type': LEAVE.state, Description: 'State Personal', Sequence: LEAVE.local },
      { 'Leave Type': LEAVE.unpaid, Description: 'Unpaid Leave' },
    ],
    'pay-dates': calendar.paydays.map(({ frequency, payDate, beginDate, endDate }) => ({
      Frequency: frequency,
      'Pay Date': payDate,
      'Begin Date': beginDate,
      'End Date': endDate,
      'TRS Month': monthNumberOf(payDate),
      'TWC Quarter': Math.ceil(monthNumberOf(payDate) / 3),
    })),
    'accrual-calendars': calendar.paydaysOf(MONTHLY).flatMap((payday) =>
      (['A', 'B'] as const).map((code) => ({
        'Accrual Code': code,
        Frequency: MONTHLY,
        'Pay Date': payday.payDate,
        'Days Worked': calendar.daysAccrued(code, payday),
      })),
    ),
  };
}
