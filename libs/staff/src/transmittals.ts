import { payDateSubject } from '@pecan/district';
import { type IsoDate, required, types } from '@pecan/kernel';
import { employeeColumn } from './employees';

/** What every transmittal has: an entry for one employee's pay on one pay date. */
export interface Transmittal {
  readonly payDate: IsoDate;
  readonly employee: string;
}

/** The undo subject for all of an employee's transmittals on a pay date. */
export const transmittalsSubject = ({ payDate, employee }: Transmittal): string =>
  `transmittals/${payDate}/${employee}`;

/** The undo subject for a void on that pay date, which frees its transmittals to be changed. */
export const freedSubject = (transmittal: Transmittal): string => `freed/${transmittalsSubject(transmittal)}`;

export const transmittalColumns = { payDate: required('Pay Date', types.date), employee: employeeColumn };

/** Rows are grouped by their key, so the same file again replaces them with themselves and can never double them. */
export const transmittalRules = {
  byPayDate: true,
  removable: true,
  affects: (transmittal: Transmittal): string[] => [transmittalsSubject(transmittal)],
  checkedAgainst: (transmittal: Transmittal): string[] => [freedSubject(transmittal)],
  needs: ({ payDate }: Transmittal): string[] => [payDateSubject(payDate)],
};
