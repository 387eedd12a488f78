import { frequency } from '@pecan/district';
import { by, type Cents, optional, present, sumOf } from '@pecan/kernel';
import { payDateParameters } from '@pecan/payroll';
import { defineReport } from '@pecan/reporting';
import { centsOf } from './dues';
import { codesField, type Liability, loadLiabilities, vendorsField } from './load-dues';

const sumWhere = (own: readonly Liability[], isPaid: boolean): Cents =>
  sumOf(own, (one) => (one.isPaid === isPaid ? centsOf(one.due) : 0));

export const liabilitiesReport = defineReport({
  code: 'liabilities',
  title: 'Deduction Liabilities',
  description: 'What was withheld and contributed for each vendor and deduction code, what was paid, and what is owed',
  needs: 'read finance',
  rowName: 'deduction code',
  parameters: {
    ...payDateParameters,
    frequency: optional('Frequency', frequency),
    vendor: vendorsField,
    deductionCode: codesField,
  },
  async rows(snapshot, asked) {
    // Codes with no vendor come last.
    const groups = Map.groupBy(
      await loadLiabilities(snapshot, asked),
      ({ vendor, code }) => `${vendor?.vendor ?? 'none'} ${code.code}`,
    );
    return [...groups]
      .sort(by(([key]) => key))
      .map(([, own]) => {
        const { vendor, code } = present(own[0], 'a due');
        return {
          ...{ vendor, code, paid: sumWhere(own, true), owed: sumWhere(own, false) },
          withheld: sumOf(own, ({ due }) => due.withheld),
          contributed: sumOf(own, ({ due }) => due.contributed),
          group: vendor ? `${vendor.vendor} · ${vendor.name}` : 'No vendor, so not paid by liability check',
        };
      })
      .filter(({ withheld, contributed, paid }) => withheld !== 0 || contributed !== 0 || paid !== 0);
  },
  identity: ['Vendor Nbr', 'Deduction Code'],
  columns: [
    { name: 'Vendor Nbr', type: 'code', value: (row) => row.vendor?.vendor },
    { name: 'Vendor', type: 'text', value: (row) => row.vendor?.name },
    { name: 'Deduction Code', short: 'Code', type: 'code', value: (row) => row.code.code },
    { name: 'Description', type: 'text', value: (row) => row.code.description },
    { name: 'Withheld', type: 'money', value: (row) => row.withheld },
    { name: 'Contributed', type: 'money', value: (row) => row.contributed },
    { name: 'Paid', type: 'money', value: (row) => row.paid },
    { name: 'Owed', type: 'money', strong: true, value: (row) => row.owed },
  ],
  stacks: ['Deduction Code', 'Description', 'Withheld', 'Contributed', 'Paid', 'Owed'].map((name) => [name]),
  headline: ['Withheld', 'Contributed', 'Paid', 'Owed'],
});
