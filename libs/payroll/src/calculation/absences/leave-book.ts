import { addTo, present, type Thousandths } from '@pecan/kernel';
import { drawingOrder, effectOf, leaveLeft, type LeaveType } from '@pecan/leave';
import { type Line, total } from '@pecan/postings';
import type { Timesheet } from '../timesheet';

/** One employee's balances and tier counts, as a paycheck's lines move them. */
export class LeaveBook {
  readonly left: Map<string, Thousandths>;
  /** Leave type, then tier. */
  private readonly docked = new Map<string, Map<number, Thousandths>>();

  constructor(readonly sheet: Timesheet) {
    const { leaveBalances, leaveToDate, tiersToDate } = sheet.file;
    this.left = leaveLeft(leaveBalances, leaveToDate);
    for (const { code, tier, totals } of tiersToDate) addTo(this.dockedUnder(code), tier, total(totals, 'leaveDocked'));
  }

  typeOf(code: string): LeaveType {
    return present(this.sheet.setting.tables.leaveTypes.get(code), `leave type ${code}`);
  }

  orderFor(asked: LeaveType): string[] {
    return drawingOrder(asked, this.sheet.setting.district.statePersonalLeave);
  }

  balanceOf(code: string): Thousandths {
    return this.left.get(code) ?? 0;
  }

  /** This school year's docks at a type's rates, by tier. */
  dockedUnder(code: string): Map<number, Thousandths> {
    return this.docked.getOrInsertComputed(code, () => new Map());
  }

  post(line: Line & { readonly code: string }): void {
    const { schoolYear } = this.sheet.setting.periods;
    const { kind, amount, code, tier = 0, dockYear = schoolYear } = line;
    this.sheet.units.push(line);
    if (effectOf(line) !== 0) addTo(this.left, code, effectOf(line));
    if (kind === 'leaveDocked' && dockYear === schoolYear) addTo(this.dockedUnder(code), tier, amount);
  }
}
