import { refusalOf } from '../../support/district';
import {
  type Cells,
  GENERAL,
  type Job,
  type Person,
  SCHOOL_YEAR,
  SmallDistrict,
  withObject,
} from '../../support/small-district';

export const WREN = '000001';
export const [SEP, OCT, NOV, DEC, JAN, FEB, MAR, APR] = SCHOOL_YEAR as [
  string,
  string,
  string,
  string,
  string,
  string,
  string,
  string,
];

/** 205 weekdays less 18 off. By month from August: 15, 21, 23, 15, 15, 20, 20, 20, 22 and 16. */
const CALENDAR = [
  { 'First Day': '2025-08-11', 'Last Day': '2026-05-22' },
  { Kind: 'Off', 'First Day': '2025-09-01' },
  { Kind: 'Off', 'First Day': '2025-11-24', 'Last Day': '2025-11-28' },
  { Kind: 'Off', 'First Day': '2025-12-22', 'Last Day': '2026-01-02' },
  { Kind: 'Off', 'First Day': '2026-03-16', 'Last Day': '2026-03-17' },
].map((row) => ({ Calendar: 'TR', ...row }));

const FILES: Record<string, Cells[]> = {
  'workday-calendars': CALENDAR,
  'accrual-calendars': [36, 23, 15, 15, 20, 20, 20, 22, 16, 0, 0, 0].map((days, at) => ({
    'Accrual Code': 'A',
    Frequency: 6,
    'Pay Date': SCHOOL_YEAR[at],
    'Days Worked': days,
  })),
  // 300.00 and 320.00 a day
  'annual-salaries': [56100, 59840].map((salary, step) => ({
    'Pay Grade': 'T',
    'Pay Step': step,
    Days: 187,
    'Annual Salary': salary,
  })),
  'hourly-daily-rates': [{ 'Pay Grade': 'B', 'Pay Step': 1, Per: 'Hour', Rate: 18.5 }],
  midpoints: [{ 'Pay Grade': 'M', Per: 'Day', Minimum: 200, Midpoint: 250, Maximum: 300 }],
};

/** 300.00 a day on calendar TR, and 4,675.00 a month. */
export const teacher = (more: Job = {}): Job => ({
  'Annual Salary': 56100,
  Calendar: 'TR',
  'End Date': '2026-05-22',
  ...more,
});

export const NEW_TEACHER = {
  ...{
    lastName: 'Villareal',
    firstName: 'Ines',
    frequency: 6,
    payCampus: '001',
    fica: 'M',
    trsStatus: 1,
    trsBeginDate: '2015-08-17',
  },
  ...{
    job: 'TCHR',
    payType: 1,
    beginDate: '2026-01-05',
    calendar: 'TR',
    grade: 'T',
    step: 0,
    stateStep: 0,
    accounts: GENERAL,
  },
};

/** A small district with a calendar and salary tables, and the staff commands for its first employee. */
export async function office(people: Person | Person[] = { jobs: [teacher()] }, options: Cells = {}) {
  const district = await SmallDistrict.of(people, { files: FILES, options });
  const { ledger } = district;
  const staff = (name: string) => (given: object) => ledger.do(`staff ${name}`, { employee: WREN, ...given });
  return {
    district,
    ledger,
    hire: (given: object = {}) => ledger.do('staff hire', { ...NEW_TEACHER, ...given }),
    change: staff('change'),
    terminate: staff('terminate'),
    rehire: staff('rehire'),
    gross: (...dates: string[]) => district.payEach(dates, 'Gross'),
    voidCheck: (payDate: string) =>
      ledger.do('payroll void', { frequency: 6, payDate, employee: WREN, reason: 'A test' }),
    /** In dollars: salary expense, and accrued wages, which are a credit. */
    async books() {
      const balances = await district.balances();
      const of = (object: string) => Object.values(withObject(balances, object)).reduce((sum, each) => sum + each, 0);
      return { expense: of('6119'), accrued: of('2161'), benefits: of('2211') };
    },
  };
}

export const codeOf = async (work: Promise<unknown>) => (await refusalOf(work)).code;
export const codesOf = ({ notices }: { notices: readonly { code: string }[] }) => notices.map(({ code }) => code);
