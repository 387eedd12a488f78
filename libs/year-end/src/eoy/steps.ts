import { eoyAccruals } from '@pecan/accruals';
import { accounts, districtOptions, frequency, FREQUENCIES, type Frequency, payDates } from '@pecan/district';
import {
  counted,
  distinct,
  type IsoDate,
  monthOf,
  optional,
  printedDate,
  printedMoney,
  printedSchoolYear,
  sumOf,
  type Values,
} from '@pecan/kernel';
import { defineQuery, noticesRaised } from '@pecan/ledger';
import { chargedTo, sumOfKind } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { OPTIONS } from '@pecan/records';
import { defineReport, type Step, stepColumns } from '@pecan/reporting';
import { jobs } from '@pecan/staff';
import { isOpen, loadBatches, STAGES } from './batches';
import { loadCandidates, yearEndBefore } from './candidates';
import { loadOutdated } from './outdated';
import { eoyTable, exemptFunds, newSchoolYear, tableTypeOf } from './tables';

/** Accrued wages and accrued benefits, as a mask. */
export const ACCRUED_ACCOUNTS = 'XXX-XX-216X,XXX-XX-221X';

export interface Steps {
  readonly frequency: Frequency;
  readonly schoolYear: number;
  readonly date: IsoDate;
  readonly steps: readonly Step[];
}

async function stepsOf(snapshot: Snapshot, frequency: Frequency, schoolYear: number, date: IsoDate): Promise<Step[]> {
  const where = { schoolYear, frequency };
  const table = await snapshot.find(eoyTable, where);
  const known = new Set(table.map((row) => row.type + row.startDate + row.job));
  const candidates = await loadCandidates(snapshot, frequency, date);
  const standard = candidates.filter(({ job, isNonStandard }) => !isNonStandard && job.payType !== 4);
  const missing = standard.filter(({ job }) => !known.has(tableTypeOf(job) + job.beginDate + job.job)).length;
  const exempt = (await snapshot.find(exemptFunds, where)).map((row) => row.fundYear);
  const batches = await loadBatches(snapshot, where);
  const order = Object.keys(STAGES);
  const own = batches.toSorted((a, b) => order.indexOf(a.stage) - order.indexOf(b.stage))[0];
  const reached = own ? order.indexOf(own.stage) + 1 : 0;
  const accruals = own ? await snapshot.find(eoyAccruals, { ...where, batch: own.batch.batch }) : [];
  const failures = own ? await snapshot.find(noticesRaised, { commit: own.batch.calculatedIn, level: 'failure' }) : [];
  const chart = new Set((await snapshot.find(accounts)).flatMap(({ account, active }) => (active ? account : [])));
  const unfit = distinct(accruals.flatMap(({ lines }) => lines.map(chargedTo))).filter(
    (account = '') => !chart.has(account),
  ).length;
  const reversible = accruals.filter(({ accrualCode }) => !accrualCode).length;
  const pay = printedMoney(sumOf(accruals, ({ lines }) => sumOfKind(lines, 'accruedPay')));
  const outdated = own && isOpen(own) ? (await loadOutdated(snapshot, { batch: own.batch, accruals })).length : 0;
  const at = (step: number, isReady = true): Step['state'] =>
    reached > step ? 'Done' : reached === step && isReady && outdated === 0 ? 'Next' : 'Later';
  const when = (step: number, ...commands: string[]): string[] => (reached === step ? commands : []);
  const left = distinct(failures.map(({ employee }) => employee)).length;
  return [
    {
      title: 'Accrual table',
      state: table.length > 0 && (missing === 0 || own) ? 'Done' : 'Next',
      note:
        candidates.length === 0
          ? `No job of ${printedSchoolYear(schoolYear)} begins by ${printedDate(date)}. Import the new year's jobs first.`
          : `${counted(table.length, 'estimate')}. ${counted(missing, 'job has', 'jobs have')} none.${standard.length === 0 ? ' Only substitutes and non-standard jobs have begun.' : ''}`,
      ...{
        commands: ['eoy populate'],
        table: eoyTable.name,
        reports: ['eoy-start-dates', 'eoy-daily-table', 'eoy-hourly-table'],
      },
    },
    {
      title: 'Decrement',
      state: 'Optional',
      note: `Each account is put back a fiscal year${exempt.length > 0 ? `, except in ${exempt.join(', ')}` : '. No fund is exempt'}.`,
      ...{ commands: [], table: exemptFunds.name, reports: [] },
    },
    {
      title: 'Run calculations',
      state: outdated > 0 ? 'Next' : at(0, table.length > 0 && missing === 0),
      note: own
        ? `${counted(accruals.length, 'job accrues', 'jobs accrue')} ${pay}.${left > 0 ? ` ${counted(left, 'employee')} failed.` : ''}${outdated > 0 ? ` ${counted(outdated, 'job has', 'jobs have')} changed since.` : ''}${batches.length > 1 ? ` This is one of ${batches.length} batches, the least far along.` : ''}`
        : 'It can be run again until it is interfaced.',
      commands: [...(table.length > 0 ? ['eoy calculate'] : []), ...when(1, 'eoy clear'), ...when(2, 'eoy clear')],
      reports: own ? ['eoy-errors'] : [],
    },
    {
      title: 'Accrual reports',
      state: own && unfit === 0 ? 'Done' : at(1),
      note: !own
        ? ''
        : unfit > 0
          ? `${counted(unfit, 'account is', 'accounts are')} inactive or not in the chart: see the comparison.`
          : 'Each account is in the chart.',
      commands: [],
      reports: own
        ? ['HRS9920', 'eoy-by-account', 'HRS9940', 'HRS9950', 'HRS9920-all', 'eoy-by-account-all', 'HRS9940-all']
        : [],
    },
    {
      title: 'Create general journal',
      state: at(1, unfit === 0),
      note: '',
      commands: when(1, 'eoy journal'),
      reports: own ? ['eoy-journal'] : [],
    },
    {
      title: 'Interface to Finance',
      state: at(2),
      note:
        reached > 2
          ? 'The credits to objects 216X and 221X should match the accrual reports.'
          : `Into the period of ${printedDate(date)}, before it is closed.`,
      commands: when(2, 'eoy interface', 'eoy delete-pending'),
      reports: reached > 2 ? ['account-inquiry'] : [],
      given: reached > 2 ? { mask: ACCRUED_ACCOUNTS, period: monthOf(date) } : {},
    },
    {
      title: 'Post to master',
      state: at(3),
      note: "Before the new year's first payroll.",
      commands: when(3, 'eoy post'),
      reports: reached > 3 ? ['HRS3550'] : [],
    },
    {
      title: 'Reversal for non-accrual',
      state: reached > 3 && reversible === 0 ? 'Done' : at(4),
      note: own ? `${counted(reversible, 'job has', 'jobs have')} no accrual code.` : '',
      ...{ commands: reversible > 0 ? when(4, 'eoy reverse') : [], reports: [] },
    },
  ];
}

const parameters = {
  schoolYear: optional(newSchoolYear.label, newSchoolYear.type, 'the new one; blank is the latest that has jobs'),
  frequency: optional('Frequency', frequency),
};

async function loadSteps(snapshot: Snapshot, asked: Values<typeof parameters>): Promise<Steps[]> {
  const district = await snapshot.get(districtOptions, OPTIONS);
  if (!district) return [];
  const [latest] = await snapshot.find(jobs, {}, { sort: [{ field: 'schoolYear', descending: true }], limit: 1 });
  const schoolYear = asked.schoolYear ?? latest?.schoolYear ?? district.schoolYear;
  const date = yearEndBefore(schoolYear, district);
  const all: Steps[] = [];
  for (const frequency of distinct(
    (await snapshot.find(payDates, { frequency: asked.frequency })).map((row) => row.frequency),
  ))
    all.push({ frequency, schoolYear, date, steps: await stepsOf(snapshot, frequency, schoolYear, date) });
  return all;
}

export const yearEndSteps = defineQuery({
  name: 'year-end',
  description: 'The steps of the EOY accrual for each frequency, and where each stands',
  needs: 'read finance',
  parameters,
  answer: ({ snapshot }, asked) => loadSteps(snapshot, asked),
});

export const stepsReport = defineReport({
  code: 'eoy-steps',
  title: 'EOY Accrual Steps',
  description: 'Where the August or June accrual stands, and which command comes next',
  needs: 'read finance',
  rowName: 'step',
  parameters,
  rows: async (snapshot, asked) =>
    (await loadSteps(snapshot, asked)).flatMap(({ frequency, date, steps }) =>
      steps.map((step) => ({ ...step, frequency, group: `${FREQUENCIES[frequency].name}, ${printedDate(date)}` })),
    ),
  identity: ['Frequency', 'Step'],
  columns: [{ name: 'Frequency', type: 'code', value: (row) => String(row.frequency) }, ...stepColumns],
  stacks: [['Step'], ['State'], ['Commands'], ['Note']],
});
