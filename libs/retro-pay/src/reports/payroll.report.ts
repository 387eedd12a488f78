import { campuses } from '@pecan/district';
import { by, printedSchoolYear, sumOf } from '@pecan/kernel';
import { RETRO_KINDS, underEachEmployee } from '@pecan/payroll';
import { Lookup } from '@pecan/records';
import { defineReport, type ReportDefinition } from '@pecan/reporting';
import { staffColumns } from '@pecan/staff';
import { dueOf } from '../differences/difference';
import { loadSettlements, RETRO_REPORT, titleOf } from './shared';

function payrollReport(code: string, order: 'Employee Name' | 'Campus ID'): ReportDefinition {
  return defineReport({
    ...RETRO_REPORT,
    code,
    title: `Retro Pay Payroll by ${order}`,
    description: `Each past pay date's pay beside what the new rates give, by ${order === 'Campus ID' ? 'pay campus' : 'name'}`,
    rowName: 'line',
    async rows(snapshot, parameters) {
      const names = await Lookup.load(snapshot, campuses);
      const rows = (await loadSettlements(snapshot, parameters)).flatMap((one) => {
        const { person } = one;
        const campus = `${person.payCampus} ${names.get(person.payCampus)?.name ?? ''}`;
        const paying = new Set(one.proposals.flatMap(({ differences }) => differences));
        return one.differences.map((item) => ({
          ...{ ...item, person, title: titleOf(one, item) },
          toPay: paying.has(item) ? dueOf(item) : 0,
          group: order === 'Campus ID' ? campus : undefined,
        }));
      });
      return order === 'Campus ID' ? rows.sort(by(({ group }) => group ?? '')) : underEachEmployee(rows);
    },
    identity: ['Emp Nbr', 'School Year', 'Job or Duty', 'Paid On', 'Kind'],
    headline: ['Difference', 'Given Before', 'To Pay'],
    columns: [
      ...staffColumns,
      { name: 'Pay Campus', short: 'Campus', type: 'code', value: ({ person }) => person.payCampus },
      { name: 'School Year', short: 'Year', type: 'code', value: (row) => printedSchoolYear(row.schoolYear) },
      { name: 'Job or Duty', type: 'text', value: (row) => row.title },
      { name: 'Paid On', type: 'date', value: (row) => row.paidOn },
      { name: 'Kind', type: 'text', value: (row) => row.kind },
      { name: 'Paid', type: 'money', value: (row) => row.paid },
      { name: 'Would Have Been', short: 'Would Be', type: 'money', value: (row) => row.wouldBe },
      { name: 'Difference', type: 'money', value: (row) => row.wouldBe - row.paid },
      { name: 'Given Before', short: 'Given', type: 'money', value: (row) => row.given },
      { name: 'To Pay', type: 'money', strong: true, value: (row) => row.toPay },
    ],
    // The heading of each group says what is left out.
    stacks: [
      ...(order === 'Campus ID' ? ['Emp Nbr', 'Employee Name'] : ['Pay Campus', 'School Year']),
      ...['Job or Duty', 'Paid On', 'Kind', 'Paid', 'Would Have Been', 'Difference', 'Given Before', 'To Pay'],
    ].map((name) => [name]),
    recaps: (rows) => [
      {
        title: 'By kind of pay',
        columns: [
          { name: 'Kind', type: 'text' },
          { name: 'Difference', type: 'money' },
          { name: 'To Pay', type: 'money' },
        ],
        rows: [...Map.groupBy(rows, (row) => row.kind)]
          .sort(by(([kind]) => RETRO_KINDS.indexOf(kind)))
          .map(([kind, own]) => [kind, sumOf(own, (row) => row.wouldBe - row.paid), sumOf(own, (row) => row.toPay)]),
      },
    ],
  });
}

export const payrollByName = payrollReport('retro-by-name', 'Employee Name');
export const payrollByCampus = payrollReport('retro-by-campus', 'Campus ID');
