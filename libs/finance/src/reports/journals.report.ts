import { monthOf, present, sumOf } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { sourceOf } from '../journal';
import { debitOf, type JournalLine, journalParameters, loadJournalLines } from './journal-lines';

function noteOn({ date, period }: JournalLine): string | undefined {
  return date && period && monthOf(date) !== period ? `Dated in ${monthOf(date)}` : undefined;
}

export const journalList = defineReport({
  code: 'journals',
  title: 'Journal Vouchers',
  description: 'Each journal with its status, JV number, accounting period and total',
  needs: 'read finance',
  rowName: 'journal',
  parameters: journalParameters,
  async rows(snapshot, asked) {
    const lines = await loadJournalLines(snapshot, asked);
    return [
      ...Map.groupBy(lines, ({ journal, voucher, commit }) => [journal.id, voucher, commit].join(' ')).values(),
    ].map((own) => ({
      ...present(own[0], 'an entry'),
      debits: sumOf(own, debitOf),
      group: undefined,
    }));
  },
  identity: ['Journal ID', 'Voucher', 'Commit'],
  source: ({ journal, voucher, state }) => ({
    kind: 'report',
    code: 'general-journal',
    given: voucher ? { voucher } : { journal: journal.id, status: state },
  }),
  columns: [
    { name: 'Date', type: 'date', value: (row) => row.date ?? row.journal.date },
    { name: 'Journal', type: 'text', value: (row) => row.journal.description },
    { name: 'Journal ID', type: 'code', value: (row) => row.journal.id },
    { name: 'Source', type: 'code', value: (row) => sourceOf(row.journal) },
    { name: 'Status', type: 'code', value: (row) => row.state },
    { name: 'JV Nbr', type: 'code', value: (row) => row.jv },
    { name: 'Voucher', type: 'code', value: (row) => row.voucher?.toString() },
    { name: 'Commit', type: 'code', value: (row) => row.commit?.toString() },
    { name: 'Period', type: 'code', value: (row) => row.period },
    { name: 'Note', type: 'text', value: noteOn },
    { name: 'Debits', type: 'money', value: (row) => row.debits },
  ],
  stacks: [
    ['Date'],
    ['Journal', 'Journal ID'],
    ['Source'],
    ['Status'],
    ['JV Nbr'],
    ['Voucher'],
    ['Period', 'Note'],
    ['Debits'],
  ],
});
