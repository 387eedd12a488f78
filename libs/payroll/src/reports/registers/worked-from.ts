import type { Cents } from '@pecan/kernel';
import type { Column } from '@pecan/reporting';
import type { CheckRow } from '../pay-history';

const w4Amount = (name: string, value: (w4: CheckRow['w4']) => Cents | undefined): Column<CheckRow> => ({
  name,
  type: 'money',
  total: false,
  value: (row) => value(row.w4) ?? 0,
});

/** The W-4 is the one that the paycheck was worked from, not today's. */
export const w4Columns: readonly Column<CheckRow>[] = [
  { name: 'M/S/H', type: 'code', value: ({ w4 }) => w4.filingStatus },
  { name: 'Exmpts', type: 'count', value: ({ w4 }) => w4.exemptions ?? 0 },
  { name: 'Multi-Job', type: 'code', value: ({ w4 }) => (w4.multipleJobs ? 'Y' : 'N') },
  w4Amount('W4 Dependents', (w4) => w4.dependents),
  w4Amount('W4 Othr Exmpt', (w4) => w4.otherExemptions),
  w4Amount('W4 Othr Inc', (w4) => w4.otherIncome),
  w4Amount('W4 Othr Ded', (w4) => w4.otherDeductions),
];

export const remainingPaymentsColumn: Column<CheckRow> = {
  name: 'Rem Pymts',
  type: 'count',
  value: ({ jobs, action }) => (action === 'Void' ? undefined : jobs[0]?.remainingPayments),
};
