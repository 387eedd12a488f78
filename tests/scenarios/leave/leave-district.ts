import { refusalOf, type Row } from '../../support/district';
import { type Cells, JANUARY, type Person, SmallDistrict } from '../../support/small-district';

/** 200.00 a day and 25.00 an hour, and 5,000.00 a month. */
export const AT_200 = { 'Days Employed': 300 };

export const held = (code: string, Balance: number): Cells => ({ 'Leave Type': code, Balance });

/** An absence on the 5th of the pay date's month. */
export const away = (code: string, Units: number, payDate = JANUARY, more: Cells = {}): Cells => ({
  'Pay Date': payDate,
  'Leave Type': code,
  'Leave Date': `${payDate.slice(0, 8)}05`,
  Units,
  ...more,
});

export const leaveType = (code: string, more: Cells = {}): Cells => ({
  'Leave Type': code,
  Description: `Type ${code}`,
  ...more,
});

export const COMP_TIME = leaveType('CT', { 'Days/Hrs': 'Hours', 'Comp Time Cap': 240 });

/** The tiers of ASCENDER's Leave Rates page. */
export const tiersOf = (code: string): Cells[] => [
  { 'Leave Type': code, Order: 1, Duration: 15, 'Dock Type': 'D', 'Dock Amount': 50 },
  { 'Leave Type': code, Order: 2, Duration: 5, 'Dock Type': 'H' },
  { 'Leave Type': code, Order: 3, 'Dock Type': 'F' },
];

/** The refund of an absence of January 5. */
export const refund = (code: string, units: number, payDate: string, more: Cells = {}): Cells => ({
  'Pay Date': payDate,
  'Emp Nbr': 1,
  'Leave Date': '2026-01-05',
  'Leave Type': code,
  'Units Refunded': units,
  ...more,
});

export const SUBSTITUTE_RATES: Cells[] = [
  ['F', 1, 100],
  ['H', 0.5, 50],
].map(([Time, units, amount]) => ({
  ...{ 'Sub Type': '01', 'Sub Description': 'Degreed', Time },
  ...{ 'Leave Units': units, 'Sub Units': units, 'Sub Pay Amt': amount },
}));

/** Employee 2 stands in for employee 1. */
export const cover = (Time: string, more: Cells = {}): Cells => ({
  ...{ 'Pay Date': JANUARY, 'Emp Nbr': 2, 'Leave Date': '2026-01-05', 'Absent Emp Nbr': 1, 'Leave Type': '01' },
  ...{ 'Sub Type': '01', Time, ...more },
});

export const teacher = (balances: Cells[], absences: Cells[] = []): Person => ({
  jobs: [AT_200],
  'leave-balances': balances,
  'leave-transmittals': absences,
});

export const districtOf = (people: Person | Person[], files: Record<string, Cells[]> = {}, options: Cells = {}) =>
  SmallDistrict.of(people, { files, options });

export const correct = (district: SmallDistrict, how: 'void' | 'reissue', payDate = JANUARY, more = {}) =>
  district.ledger.do(`payroll ${how}`, { frequency: 6, payDate, employee: 1, reason: 'A test', ...more });

export const adjust = (district: SmallDistrict, leaveType: string, units: number | string, more = {}) =>
  district.ledger.do('leave adjust', { employee: 1, leaveType, units, reason: 'Board grant', ...more });

export const columns = (rows: Row[], ...names: string[]) => rows.map((row) => names.map((name) => row[name]).join(' '));

/** Employee 1's ending balances. */
export async function balances(district: SmallDistrict): Promise<Record<string, number>> {
  const rows = await district.ledger.report('HRS7350', { employee: 1 });
  return Object.fromEntries(rows.map((row) => [row['Leave Type']!, Number(row['End Bal'])]));
}

export const codesOf = ({ notices }: { notices: readonly { code: string }[] }) => notices.map(({ code }) => code);

/** The places and messages of a refusal, as one text. */
export async function problemsOf(work: Promise<unknown>) {
  const { code, message, problems } = await refusalOf(work);
  return [code, message, ...problems.map((problem) => `${problem.place}: ${problem.message}`)].join('\n');
}
