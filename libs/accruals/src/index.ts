import { accrualCalendars, checkAccrualCodes } from './calendars';

export { type AccrualDays, accrualCalendars } from './calendars';
export * from './monthly-accrual';

export const accrualsArea = { tables: [accrualCalendars], importRules: [checkAccrualCodes] };
