import { checkRegister } from './check-register.report';
import { controlListing } from './control-listing.report';
import { earningsRegister, ytdEarningsRegister } from './earnings-registers.report';
import { payrollMessages } from './messages.report';
import { paychecksReport } from './paychecks.report';
import { payrollChanges } from './payroll-changes.report';
import { transmittalsReport } from './transmittals.report';
import { calendarYearToDate, schoolYearToDate } from './year-to-date.report';

export { amountColumns, openingColumn } from './amount-columns';
export * from './pay-history';

export const payReportsArea = {
  reports: [
    earningsRegister,
    ytdEarningsRegister,
    controlListing,
    calendarYearToDate,
    schoolYearToDate,
    checkRegister,
    paychecksReport,
    payrollChanges,
    payrollMessages,
    transmittalsReport,
  ],
};
