import { by } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { campusColumns, staffColumns } from '@pecan/staff';
import { payrollParameters } from './parameters';
import {
  arranged,
  checkOf,
  daysAndHours,
  dockedIn,
  loadTrail,
  type LooseDock,
  onCheckColumns,
  refundedIn,
  type TrailRow,
} from './trail';

type DockRow = LooseDock & Partial<TrailRow>;

export const leaveDock = defineReport({
  code: 'HRS7200',
  title: 'Employee Leave Dock Report',
  description: 'The pay that was docked, and refunded, for each absence. Leave that a sequence covered is not listed',
  needs: 'read pay',
  rowName: 'item',
  parameters: payrollParameters,
  async rows(snapshot, asked) {
    const { trail, loose } = await loadTrail(snapshot, asked);
    const docks = trail
      .filter(({ part }) => part.kind === 'leaveDocked')
      .map((row) => ({ ...row, docked: dockedIn(row), refunded: refundedIn(row) }));
    const rows: DockRow[] = [...docks, ...loose];
    return arranged(
      snapshot,
      asked,
      rows.sort(
        by(
          (row) => row.payDate,
          (row) => row.adjNbr,
        ),
      ),
    );
  },
  source: checkOf,
  headline: ['Dock', 'Absence Refund', 'Net Dock'],
  columns: [
    ...staffColumns,
    ...campusColumns,
    ...onCheckColumns,
    { name: 'Leave Date', type: 'date', value: (row) => row.leaveDate },
    { name: 'Original Leave Type', short: 'Orig Type', type: 'code', value: (row) => row.asked },
    { name: 'Description', type: 'text', value: (row) => row.askedType?.description },
    { name: 'Rates Of', type: 'code', value: (row) => row.part?.code },
    { name: 'Job Code', short: 'Job', type: 'code', value: (row) => row.part?.job },
    { name: 'Tier', type: 'count', value: (row) => row.part?.tier },
    ...daysAndHours<DockRow>(
      (row) => row.part?.amount,
      (row) => row.ownType,
    ),
    { name: 'Rate', type: 'code', value: (row) => row.part?.dockRate },
    { name: 'Dock', type: 'money', value: (row) => row.docked },
    { name: 'Absence Refund', short: 'Refund', type: 'money', value: (row) => row.refunded },
    { name: 'Net Dock', type: 'money', strong: true, value: (row) => row.docked - row.refunded },
  ],
  stacks: [
    ...[['Emp Nbr'], ['Employee Name'], ['Pay Date'], ['Adj Nbr'], ['Type'], ['Leave Date'], ['Original Leave Type']],
    ...[
      ['Description'],
      ['Rates Of'],
      ['Tier'],
      ['Days'],
      ['Hours'],
      ['Rate'],
      ['Dock'],
      ['Absence Refund'],
      ['Net Dock'],
    ],
  ],
});
