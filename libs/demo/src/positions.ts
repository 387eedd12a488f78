import { type Cents, dividedBy } from '@pecan/kernel';
import { type AccrualCode, ALL_YEAR, type CalendarCode, type DemoFrequency, MONTHLY, SEMIMONTHLY } from './calendar';

export const CAMPUSES = {
  '001': 'Bluebonnet Springs High School',
  '041': 'Caliche Creek Middle School',
  '101': 'Paintbrush Elementary',
  '701': 'Central Office',
};
export type Campus = keyof typeof CAMPUSES;

export const EXTRACT_IDS = { BUS: 'Transportation', CAF: 'Food service', MNT: 'Maintenance', SUB: 'Substitutes' };

const SCHOOLS: readonly Campus[] = ['101', '001', '041'];
const OFFICE: readonly Campus[] = ['701'];

/** A fund, function, object and program intent, and the percent that it pays. */
export type Funding = readonly (readonly [account: `${number}-${number}-${number}-${number}`, percent: number])[];

export interface Position {
  readonly job: string;
  readonly title: string;
  readonly count: number;
  readonly frequency: DemoFrequency;
  readonly payType: 1 | 2 | 3 | 4;
  /** The least and the most, in dollars for a year, an hour or a substitute's day. */
  readonly pay: readonly [number, number];
  readonly grade?: string;
  /** A grade with steps goes evenly from the least to the most. Any other is a range around a midpoint. */
  readonly topStep?: number;
  readonly extractId?: keyof typeof EXTRACT_IDS;
  readonly trsPosition: string;
  readonly workersComp: string;
  /** Whose days are worked. Without one, the job runs all year. */
  readonly calendar?: AccrualCode;
  readonly hoursPerDay?: number;
  /** Its holders take these in turn. */
  readonly campuses: readonly Campus[];
  readonly funding: readonly Funding[];
}

const whole = (account: Funding[number][0]): Funding => [[account, 100]];
const BASIC = whole('199-11-6119-11');

const professional = {
  frequency: MONTHLY,
  payType: 1,
  trsPosition: '01',
  workersComp: 'A',
  campuses: SCHOOLS,
} as const;
const clerical = { frequency: MONTHLY, payType: 2, trsPosition: '03', workersComp: 'C', campuses: SCHOOLS } as const;
const auxiliary = {
  frequency: SEMIMONTHLY,
  payType: 3,
  trsPosition: '03',
  workersComp: 'D',
  campuses: SCHOOLS,
} as const;

// prettier-ignore
export const POSITIONS = {
  superintendent: { ...professional, job: '0100', grade: 'A4', title: 'Superintendent', count: 1, pay: [148_000, 156_000], campuses: OFFICE, funding: [whole('199-41-6119-99')] },
  principal: { ...professional, job: '0110', grade: 'A3', title: 'Principal', count: 3, pay: [84_000, 99_000], calendar: 'A', funding: [whole('199-23-6119-99')] },
  counselor: { ...professional, job: '0120', grade: 'A2', title: 'Counselor', count: 3, pay: [62_000, 73_000], calendar: 'A', funding: [whole('199-31-6119-99')] },
  nurse: { ...professional, job: '0130', grade: 'A1', title: 'Nurse', count: 2, pay: [54_000, 61_000], trsPosition: '05', calendar: 'B', funding: [whole('199-33-6119-99')] },
  teacher: { ...professional, job: '0200', grade: 'T', topStep: 20, title: 'Teacher', count: 49, pay: [51_000, 67_800], trsPosition: '02', calendar: 'B',
    funding: [BASIC, BASIC, BASIC, BASIC, BASIC, [['199-11-6119-11', 60], ['211-11-6119-30', 40]], BASIC, BASIC, BASIC, whole('211-11-6119-30')] },
  specialEducation: { ...professional, job: '0210', grade: 'TS', topStep: 20, title: 'Special Education Teacher', count: 6, pay: [54_000, 70_800], trsPosition: '02', calendar: 'B',
    funding: [whole('199-11-6119-23'), whole('224-11-6119-23')] },
  aide: { ...clerical, job: '0300', grade: 'C1', title: 'Instructional Aide', count: 11, pay: [22_000, 28_000], calendar: 'B',
    funding: [whole('199-11-6129-11'), whole('224-11-6129-23'), whole('211-11-6129-30'), whole('199-11-6129-11')] },
  secretary: { ...clerical, job: '0310', grade: 'C3', title: 'Campus Secretary', count: 3, pay: [31_000, 38_000], calendar: 'A', funding: [whole('199-23-6129-99')] },
  specialist: { ...clerical, job: '0320', grade: 'C4', title: 'Business Office Specialist', count: 3, pay: [42_000, 52_000], campuses: OFFICE, funding: [whole('199-41-6129-99')] },
  receptionist: { ...clerical, job: '0330', grade: 'C2', title: 'Receptionist', count: 3, payType: 3, pay: [15, 18], hoursPerDay: 6, funding: [whole('199-23-6129-99')] },
  substitute: { ...professional, job: '0900', extractId: 'SUB', title: 'Substitute Teacher', count: 4, payType: 4, pay: [110, 110], trsPosition: '02', calendar: 'B', funding: [whole('199-11-6112-11')] },
  supervisor: { ...auxiliary, job: '0700', grade: 'M2', extractId: 'MNT', title: 'Maintenance Supervisor', count: 2, payType: 2, pay: [46_000, 54_000], campuses: OFFICE, funding: [whole('199-51-6129-99')] },
  custodian: { ...auxiliary, job: '0710', grade: 'M1', extractId: 'MNT', title: 'Custodian', count: 12, pay: [14, 19], hoursPerDay: 8, funding: [whole('199-51-6129-99')] },
  cook: { ...auxiliary, job: '0720', grade: 'F1', topStep: 10, extractId: 'CAF', title: 'Cafeteria Cook', count: 10, pay: [14, 18], trsPosition: '07', calendar: 'B', hoursPerDay: 7, funding: [whole('240-35-6129-99')] },
  driver: { ...auxiliary, job: '0730', grade: 'B1', topStep: 10, extractId: 'BUS', title: 'Bus Driver', count: 7, pay: [21, 25], trsPosition: '04', workersComp: 'B', calendar: 'B', hoursPerDay: 5, campuses: OFFICE, funding: [whole('199-34-6129-99')] },
} as const satisfies Record<string, Position>;

export const calendarOf = ({ calendar, frequency }: Position): CalendarCode => calendar ?? ALL_YEAR[frequency];

export const payOnStep = ({ pay: [least, most], topStep = 1 }: Position, step: number): Cents =>
  least * 100 + dividedBy((most - least) * 100, topStep) * step;

export const STIPENDS = '199-36-6118-91';

export function accountOf(short: Funding[number][0], campus: Campus, schoolYear: number): string {
  return `${short.slice(0, 11)}.00-${campus}-${schoolYear % 10}${short.slice(12)}000`;
}
