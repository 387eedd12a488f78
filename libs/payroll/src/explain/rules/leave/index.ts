import { absenceRules } from './absences';
import { besideHoursRules } from './beside-hours';
import { earnedRules } from './earned';

/** Four of these take in, and so replace, the rules of the hours transmittal. */
export const leaveRules = { ...absenceRules, ...earnedRules, ...besideHoursRules };
