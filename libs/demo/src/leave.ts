import { chanceOf, isSubstitute, type Person } from './people';
import { POSITIONS } from './positions';
import type { Files } from './uploads';

export const LEAVE = { local: '01', state: '08', extended: '12', vacation: '20', compTime: '30', unpaid: '99' };
export const REASONS = { illness: '01', familyIllness: '02', personal: '03', vacation: '04' };
export const SUB_TYPE = 'CT';

/** What each monthly payroll adds. */
export const MONTHLY_INCREMENT = `${LEAVE.vacation}=8`;

const [SUB_DAY] = POSITIONS.substitute.pay;
const SUBSTITUTE = { 'Sub Type': SUB_TYPE, 'Sub Description': 'Certified teacher' };

// prettier-ignore
export const LEAVE_TABLES: Files = {
  'leave-types': [
    { 'Leave Type': LEAVE.local, Description: 'Local', Sequence: LEAVE.state },
    { 'Leave Type': LEAVE.state, Description: 'State Personal', Sequence: LEAVE.local },
    { 'Leave Type': LEAVE.extended, Description: 'Extended Sick' },
    { 'Leave Type': LEAVE.vacation, Description: 'Vacation', 'Days/Hrs': 'Hours', 'Max Balance': 240 },
    { 'Leave Type': LEAVE.compTime, Description: 'Comp Time', 'Days/Hrs': 'Hours', 'Comp Time Cap': 240 },
    { 'Leave Type': LEAVE.unpaid, Description: 'Unpaid Leave' },
  ],
  // The first days of extended sick leave cost only the substitute's pay.
  'dock-tiers': [
    { 'Leave Type': LEAVE.extended, Order: 1, Duration: 2, 'Dock Type': 'D', 'Dock Amount': SUB_DAY },
    { 'Leave Type': LEAVE.extended, Order: 2, Duration: 8, 'Dock Type': 'H' },
    { 'Leave Type': LEAVE.extended, Order: 3, 'Dock Type': 'F' },
  ],
  'absence-reasons': [
    { 'Absence Reason': REASONS.illness, Description: 'Personal illness' },
    { 'Absence Reason': REASONS.familyIllness, Description: 'Family illness' },
    { 'Absence Reason': REASONS.personal, Description: 'Personal business' },
    { 'Absence Reason': REASONS.vacation, Description: 'Vacation', 'Leave Types': `${LEAVE.vacation} ${LEAVE.compTime}` },
  ],
  'substitute-rates': [
    { ...SUBSTITUTE, Time: 'F', 'Time Description': 'Full day', 'Leave Units': 1, 'Sub Units': 1, 'Sub Pay Amt': SUB_DAY },
    { ...SUBSTITUTE, Time: 'H', 'Time Description': 'Half day', 'Leave Units': 0.5, 'Sub Units': 0.5, 'Sub Pay Amt': SUB_DAY / 2 },
  ],
};

export const earnsVacation = ({ position }: Person): boolean =>
  position === POSITIONS.superintendent || position === POSITIONS.specialist;

export function leaveBalancesOf(person: Person): Files {
  if (isSubstitute(person)) return {};
  const { employee, years } = person;
  const balances = {
    [LEAVE.local]: 5,
    [LEAVE.state]: 5 + chanceOf('leave', employee).between(0, years),
    ...(earnsVacation(person) ? { [LEAVE.vacation]: 8 * Math.min(years, 10) } : {}),
  };
  return {
    'leave-balances': Object.entries(balances).map(([code, Balance]) => ({ 'Leave Type': code, Balance })),
  };
}
