import { plainUnits, present, printedDate } from '@pecan/kernel';
import { dockFor, leaveLeft, type Shortfall, takeLeave } from '@pecan/leave';
import { type ContractPayment, leadingContract } from './contracts';
import type { Timesheet } from './timesheet';

export function addAbsences(sheet: Timesheet, contracts: readonly ContractPayment[]): void {
  const { leave, leaveBalances, leaveToDate } = sheet.file;
  if (leave.length === 0) return;
  const { used, shortfalls } = takeLeave(leave, leaveLeft(leaveBalances, leaveToDate), (code) =>
    present(sheet.setting.tables.leaveTypes.get(code), `leave type ${code}`),
  );
  sheet.units.push(...used);
  for (const shortfall of shortfalls) dock(sheet, shortfall, contracts);
}

function dock(sheet: Timesheet, shortfall: Shortfall, contracts: readonly ContractPayment[]): void {
  const { asked, units, date, job } = shortfall;
  const contract = dockedContract(shortfall, contracts);
  if (contract) {
    sheet.add('dock', -dockFor(shortfall, contract.from.job.dockRate ?? contract.dailyRate), contract.from);
    sheet.units.push({ kind: 'leaveDocked', amount: units, code: asked.code, date });
  } else {
    const cause = `No balance covers ${plainUnits(units)} of leave type ${asked.code} on ${printedDate(date)}`;
    sheet.warn(
      'LEAVE_NOT_COVERED',
      `${cause}, and there is no salary${job ? ` of job ${job}` : ''} in this run to dock.`,
    );
  }
}

export function dockedContract({ job }: Shortfall, contracts: readonly ContractPayment[]): ContractPayment | undefined {
  return job ? contracts.find(({ from }) => from.job.job === job) : leadingContract(contracts);
}
