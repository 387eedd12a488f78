import { distinct, monthNumberOf, quarterNumberOf } from '@pecan/kernel';
import { MONTHLY, type SchoolCalendar } from './calendar';
import { LEAVE } from './leave';
import { TOWN } from './names';
import { BANKS, routingNumber } from './payees';
import { accountOf, CAMPUSES, EXTRACT_IDS, type Position, POSITIONS, STIPENDS } from './positions';
import type { Cells, Files } from './uploads';

export const DUTIES = { coaching: '08', tutorials: '20' };
export const CLEARING_FUND = 863;
/** Its August accrual stays in the new fiscal year. */
export const EXEMPT_FUND = 211;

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
    'Payroll Clearing Fund/Year': `${CLEARING_FUND}/${year % 10}`,
    'Standard Hours per Workday': 8,
    'Max Gross Amt': 25_000,
    'Unemployment Rate': '0.25%',
    'Leave Code for State Personal': LEAVE.state,
    'Overtime Object Para-Professional/Hourly': 6121,
    'Update Actual Hours From Payroll Processing': 'Y',
    'Bank Name': BANKS[0],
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
  const salariesOf = (fiscalYear: number): string[] =>
    positions.flatMap(({ campuses, funding }) =>
      campuses.flatMap((campus) => funding.flat().map(([account]) => accountOf(account, campus, fiscalYear))),
    );
  const lastYear = salariesOf(year - 1).filter((account) => !account.startsWith(String(EXEMPT_FUND)));
  const stipends = POSITIONS.teacher.campuses.map((campus) => accountOf(STIPENDS, campus, year));
  return distinct([...lastYear, ...salariesOf(year), ...stipends]).map((account) => ({
    'Account Code': account,
    Description: OBJECT_NAMES[account.slice(7, 11)],
  }));
}

export function districtTables(calendar: SchoolCalendar): Files {
  const positions = Object.values<Position>(POSITIONS);
  return {
    district: optionsOf(calendar),
    campuses: Object.entries(CAMPUSES).map(([Campus, Name]) => ({ Campus, Name })),
    'extract-ids': Object.entries(EXTRACT_IDS).map(([id, Description]) => ({ 'Extract ID': id, Description })),
    funds: [
      { Fund: 199, Description: 'General Fund' },
      { Fund: 211, Description: 'ESEA Title I Part A', 'TRS Grant Cd': 36 },
      { Fund: 224, Description: 'IDEA Part B Formula', 'TRS Grant Cd': 36 },
      { Fund: 240, Description: 'Food Service' },
      { Fund: CLEARING_FUND, Description: 'Payroll Clearing' },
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
    'extra-duty-codes': [
      { 'Extra Duty Code': DUTIES.coaching, Description: 'Coaching', Type: 'S', 'Expense 373': 'Y' },
      { 'Extra Duty Code': DUTIES.tutorials, Description: 'Tutorials', Type: 'S', 'Expense 373': 'N' },
    ],
    'pay-dates': calendar.paydays.map(({ frequency, payDate, beginDate, endDate }) => ({
      Frequency: frequency,
      'Pay Date': payDate,
      'Begin Date': beginDate,
      'End Date': endDate,
      'TRS Month': monthNumberOf(payDate),
      'TWC Quarter': quarterNumberOf(payDate),
    })),
    'accrual-calendars': (['A', 'B'] as const).flatMap((code) =>
      calendar.daysAccrued(code).map(([date, days]) => ({
        'Accrual Code': code,
        Frequency: MONTHLY,
        'Pay Date': date,
        'Days Worked': days,
      })),
    ),
  };
}
