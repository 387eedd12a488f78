import { deductionCodes, jobCodes } from '@pecan/district';
import {
  addTo,
  type Cents,
  defaulted,
  indexBy,
  objectOf,
  printedDate,
  printedMoney,
  printedRate,
  sumOf,
  types,
} from '@pecan/kernel';
import { recapBy, underEachEmployee } from '@pecan/payroll';
import { withPlan } from '@pecan/plan';
import { type Kind, type Line, sumOfKind } from '@pecan/postings';
import { defineReport, type Detail, type Recap } from '@pecan/reporting';
import { campusColumns, isSalaried, type Job, staffColumns } from '@pecan/staff';
import { forecast } from '../forecast/forecast';
import { withProgress } from '../forecast/load-prospects';
import { expensesOf, fundAndYear, type Noted, notesRecap, type Share, shareColumns, sharesOf } from './amounts';
import { assumptions, budgetParameters, loadSelected, vacancyParameter } from './selection';

const CONTRACT_DATA = { Y: 'contracts with pay', N: 'none', Z: 'even if the salary is zero' };

type Items = Detail['items'];

/** One salary account. What is the employee's own is on their last row only. */
interface Row extends Noted, Share {
  readonly campus?: string;
  readonly lines: readonly Line[];
  readonly contracts: Items;
  readonly deductions: Items;
}

function contractInWords(job: Job, title = ''): string {
  const { annualSalary = 0, daysEmployed, annualPayments, rate = '0', grade, step, stateMinimum, endDate } = job;
  return [
    `${job.job} ${title}`,
    `pay type ${job.payType}`,
    grade && `grade ${grade}`,
    step !== undefined && `step ${step}`,
    `${printedDate(job.beginDate)}${endDate ? ` to ${printedDate(endDate)}` : ''}`,
    daysEmployed && `${daysEmployed} days`,
    isSalaried(job) ? `${annualPayments} payments` : `rate ${printedRate(rate)}`,
    stateMinimum && `state minimum ${printedMoney(stateMinimum)}`,
    isSalaried(job) && `salary ${printedMoney(annualSalary)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function objectsOf(lines: readonly Line[]): [string, Cents][] {
  const sums = new Map<string, Cents>();
  for (const [account, cents] of expensesOf(lines)) addTo(sums, objectOf(account), cents);
  return [...sums].sort();
}

function objectRecap(rows: readonly Row[]): Recap {
  const columns = [
    { name: 'Object', type: 'code' },
    { name: 'Total Cost', type: 'money' },
  ] as const;
  return { title: 'By object', columns, rows: objectsOf(rows.flatMap(({ lines }) => lines)) };
}

const inWords = (items: Items): string | undefined => items.map(({ text }) => text).join('; ') || undefined;

export const extractByName = defineReport({
  code: 'HRS9960',
  title: 'Budget Extract by Name',
  description: "What each employee's school year will cost, by salary account, with benefits, TRS 373 and on-behalf",
  needs: 'read pay',
  rowName: 'line',
  parameters: {
    ...budgetParameters,
    ...vacancyParameter,
    contractData: defaulted(
      'Include Contract Data',
      types.namedChoice(CONTRACT_DATA),
      'Y',
      types.choicesInWords(CONTRACT_DATA),
    ),
    deductionData: defaulted('Include Deduction Data', types.yesNo, true),
  },
  about: assumptions,
  async rows(snapshot, asked): Promise<Row[]> {
    const codes = indexBy(await withPlan(snapshot).find(deductionCodes), ({ code }) => code);
    const titles = indexBy(await snapshot.find(jobCodes), ({ code }) => code);
    const { contractData, deductionData } = asked;
    const rows = withProgress(await loadSelected(snapshot, asked), ({ prospect, ...row }): Row[] => {
      const { cost, notes } = forecast(prospect);
      const { lines } = cost;
      const contracts = (prospect.isVacancy ? [] : prospect.terms.jobs)
        .filter(
          (job) =>
            contractData === 'Z' || (contractData === 'Y' && lines.some((line) => line.job === job.job && !line.code)),
        )
        .map((job) => ({ text: contractInWords(job, titles.get(job.job)?.description) }));
      const deductions = (deductionData ? prospect.terms.deductions : []).map(({ code, cafeteria }) => {
        const yearly = (...kinds: Kind[]): string =>
          printedMoney(sumOf(lines, (line) => (kinds.includes(line.kind) && line.code === code ? line.amount : 0)));
        const name = `${code} ${codes.get(code)?.description ?? ''}${cafeteria ? ' (Cafe 125)' : ''}`;
        return {
          text: `${name}: employee ${yearly('deduction', 'incomeTax')}, employer ${yearly('employerContribution')}`,
        };
      });
      const shares: Share[] = sharesOf(cost);
      if (shares.length === 0 && (notes.length > 0 || contractData === 'Z')) shares.push({ totals: {}, onBehalf: 0 });
      return shares.map((share, at) => ({
        ...{ ...row, ...share, campus: row.group, newPage: row.newPage && at === 0 },
        ...(at === shares.length - 1
          ? { lines, contracts, deductions, notes }
          : { lines: [], contracts: [], deductions: [], notes: [] }),
      }));
    });
    return underEachEmployee(rows.flat());
  },
  identity: ['Emp Nbr', 'Account Code'],
  columns: [
    ...staffColumns,
    ...campusColumns,
    { name: 'Frequency', type: 'code', value: ({ person }) => person.frequency },
    { name: 'Account Code', type: 'account', value: (row) => row.account },
    ...shareColumns,
    { name: 'Cafe 125', type: 'money', value: ({ lines }) => sumOfKind(lines, 'cafeteria') },
    { name: 'Contract Data', type: 'text', value: (row) => inWords(row.contracts) },
    { name: 'Deduction Data', type: 'text', value: (row) => inWords(row.deductions) },
    { name: 'Not Costed in Full', type: 'count', value: (row) => Math.sign(row.notes.length) },
    { name: 'Note', type: 'text', value: (row) => row.notes.join(' ') || undefined },
  ],
  stacks: [
    ['Account Code'],
    ['Salary', 'Extra Duty'],
    ['Employer FICA', 'Employer Contributions'],
    ['Workers Comp', 'Unemployment Tax'],
    ['TRS 373', 'New Member'],
    ['Employer TRS Care', 'PEEC'],
    ['Grant TRS', 'Retiree Surcharges'],
    ['TRS On-Behalf', 'Cafe 125'],
    ['Total Cost'],
  ],
  headline: ['Salary', 'Total Cost', 'TRS On-Behalf', 'Not Costed in Full'],
  details: ({ contracts, deductions, lines, notes }) =>
    [
      { label: 'Contracts', items: contracts },
      { label: 'Deductions', items: deductions },
      { label: 'By object', items: objectsOf(lines).map(([text, cents]) => ({ text, cents })) },
      { label: 'Note', items: notes.map((text) => ({ text })) },
    ].filter(({ items }) => items.length > 0),
  recaps(rows) {
    const columns = shareColumns.filter(({ name }) => /^(Salary|Extra Duty|Total Cost|TRS .*)$/.test(name));
    const costed = rows.filter(({ account }) => account);
    return [
      recapBy('Fund/Year', costed, ({ account = '' }) => fundAndYear(account), columns),
      recapBy(
        'Campus',
        costed.filter(({ campus }) => campus),
        ({ campus = '' }) => campus,
        columns,
      ),
      objectRecap(rows),
      notesRecap(rows),
    ];
  },
});
