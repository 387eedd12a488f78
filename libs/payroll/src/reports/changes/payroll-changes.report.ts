import { FREQUENCIES } from '@pecan/district';
import { by, type Cents, defaulted, distinct, optional, printedDate, Refusal, sumOf, types } from '@pecan/kernel';
import { grossOf, total } from '@pecan/postings';
import { defineReport } from '@pecan/reporting';
import { staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { payrolls } from '../../payroll';
import { comparePaychecks } from './compare-paychecks';
import { type EmployeePair, loadPairs } from './load-pairs';
import { type Reason, type Side, TAGS } from './reasons';
import { refuseImpossibleDates } from '../pay-history';
import { Wording } from '../register-details';

const gross = (side?: Side): Cents => grossOf(side?.totals ?? {});
const net = (side?: Side): Cents => total(side?.totals, 'net');
const netChange = ({ last, now }: EmployeePair): Cents => net(now) - net(last);

/** A changed account is how pay is stolen, and hours differ every time. */
function usualness({ tag }: Reason): number {
  if (tag === 'Bank account') return -1;
  return TAGS.indexOf(tag) + (['Hours', 'Overtime', 'Extra duty'].includes(tag) ? TAGS.length : 0);
}

function comparedWith({ frequency, payDate, lastPayDate }: EmployeePair): string {
  const earlier = lastPayDate ? `against ${printedDate(lastPayDate)}` : 'the first';
  return `${FREQUENCIES[frequency].name}: ${printedDate(payDate)}, ${earlier}`;
}

export const payrollChanges = defineReport({
  code: 'payroll-changes',
  title: 'Changes Since Last Payroll',
  description: 'Who differs from the last regular payroll, and why',
  needs: 'read pay',
  rowName: 'employee',
  parameters: {
    payDate: optional('Pay Date', types.date, 'blank is the newest posted, of each frequency'),
    ...staffParameters,
    unusualFirst: defaulted('Unusual First', types.yesNo, false, 'changed accounts first, and hours last'),
  },
  async rows(snapshot, parameters) {
    const { payDate, frequency, employee } = parameters;
    await refuseImpossibleDates(snapshot, parameters);
    // A paycheck belongs to the frequency that paid it, though the employee may have moved since.
    const staff = await StaffSelection.load(snapshot, { ...parameters, frequency: undefined });
    const posted = await snapshot.find(payrolls, { frequency, run: 'regular', payDate: { through: payDate } });
    // An empty report would say that nobody differs.
    if (payDate && !posted.some((run) => run.payDate === payDate)) {
      const cause = `No regular payroll${frequency ? ` of frequency ${frequency}` : ''} is posted for ${printedDate(payDate)}.`;
      throw new Refusal('NOT_POSTED', `${cause} Report HRS3450 lists those that are.`);
    }
    const pairs: EmployeePair[][] = [];
    for (const runs of Map.groupBy(posted, (run) => run.frequency).values()) {
      const newest = runs.at(-1);
      if (newest && newest.payDate === (payDate ?? newest.payDate))
        pairs.push(await loadPairs(snapshot, newest, runs, employee));
    }
    const names = await Wording.load(snapshot);
    const changed = staff
      .arrange(pairs.flat())
      .map((pair) => ({ ...pair, reasons: comparePaychecks(pair, names) }))
      .filter(({ reasons }) => reasons.length > 0);
    // Again, so that a page break falls on a row that is left.
    const rows = staff.arrange(changed);
    return parameters.unusualFirst
      ? rows.map((row) => ({ ...row, group: undefined })).sort(by(({ reasons }) => Math.min(...reasons.map(usualness))))
      : rows;
  },
  identity: ['Pay Date', 'Emp Nbr'],
  source: ({ employee, payDate, last }) => ({
    kind: 'report',
    code: 'paychecks',
    given: { employee, fromPayDate: last?.check.payDate ?? payDate, toPayDate: payDate },
  }),
  columns: [
    { name: 'Pay Date', type: 'date', value: (row) => row.payDate },
    ...staffColumns,
    { name: 'Why', type: 'text', value: ({ reasons }) => distinct(reasons.map(({ tag }) => tag)).join(', ') },
    { name: 'Detail', type: 'text', value: ({ reasons }) => reasons.map(({ sentence }) => sentence).join(' ') },
    { name: 'Last Gross', type: 'money', value: ({ last }) => gross(last) },
    { name: 'Gross', type: 'money', value: ({ now }) => gross(now) },
    { name: 'Last Net', type: 'money', value: ({ last }) => net(last) },
    { name: 'Net', type: 'money', value: ({ now }) => net(now) },
    { name: 'Net Change', type: 'money', strong: true, value: netChange },
  ],
  stacks: ['Pay Date', 'Emp Nbr', 'Employee Name', 'Why', 'Last Gross', 'Gross', 'Last Net', 'Net', 'Net Change'].map(
    (name) => [name],
  ),
  details: ({ reasons }) =>
    [...Map.groupBy(reasons, ({ tag }) => tag)].map(([label, own]) => ({
      label,
      items: [{ text: own.map(({ sentence }) => sentence).join(' ') }],
    })),
  headline: ['Net Change'],
  recaps: (rows) => [
    {
      title: 'Payrolls compared',
      columns: [
        { name: 'Payroll', type: 'text' },
        { name: 'Employees', type: 'count', total: true },
        { name: 'Net Change', type: 'money' },
      ],
      rows: [...Map.groupBy(rows, comparedWith)].map(([name, own]) => [name, own.length, sumOf(own, netChange)]),
    },
    {
      title: 'By reason',
      columns: [
        { name: 'Why', type: 'text' },
        { name: 'Employees', type: 'count' },
      ],
      rows: [
        ...Map.groupBy(
          rows.flatMap(({ reasons }) => distinct(reasons.map(({ tag }) => tag))),
          (tag) => tag,
        ),
      ].map(([tag, own]) => [tag, own.length]),
    },
  ],
});
