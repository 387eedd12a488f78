import { commitIndex, noticeIndex, type Projection } from '@pecan/ledger';
import type { Table } from '@pecan/records';
import { access } from './access';
import { accruals } from './accruals';
import { contracts, deductions, duties } from './balances';
import { banking } from './banking';
import { federalFilings } from './federal-filings';
import { generalLedgerProjection } from './general-ledger';
import { leave } from './leave';
import { mail } from './mail';
import { standingMassUpdates } from './mass-updates';
import { masterRecords } from './master-records';
import { payHistory } from './pay-history';
import { receivables } from './receivables';
import { reconciliation } from './reconciliation';
import { retroPay } from './retro-pay';
import { stateFilings } from './state-filings';
import { trsByMonth, trsYearToDate } from './trs';
import { trsReporting } from './trs-reporting';
import { calendarYearToDate, schoolYearToDate } from './year-to-date';

export function projectionsFor(tables: readonly Table[]): Projection[] {
  return [
    commitIndex,
    noticeIndex,
    masterRecords(tables),
    payHistory,
    calendarYearToDate,
    schoolYearToDate,
    trsByMonth,
    trsYearToDate,
    ...trsReporting,
    contracts,
    accruals,
    duties,
    deductions,
    ...leave,
    ...banking,
    ...stateFilings,
    generalLedgerProjection,
    ...federalFilings,
    standingMassUpdates,
    retroPay,
    receivables,
    reconciliation,
    mail,
    access,
  ];
}
