import { funds, jobCode, jobCodes } from '@pecan/district';
import { SalaryTables } from '@pecan/employment';
import {
  by,
  type Cents,
  fundOf,
  indexBy,
  invalidInput,
  optional,
  printedSchoolYear,
  sumOf,
  types,
} from '@pecan/kernel';
import { refuseUnknown } from '@pecan/payroll';
import { withPlan } from '@pecan/plan';
import { type Column, defineReport } from '@pecan/reporting';
import { type Job, payGrade } from '@pecan/staff';
import { forecast } from '../forecast/forecast';
import { withProgress } from '../forecast/load-prospects';
import {
  costOf,
  type Noted,
  notesRecap,
  payOf,
  percentChange,
  type Share,
  shareColumns,
  sharesOf,
} from '../reports/amounts';
import { assumptions, budgetFilters, loadSelected, vacancyParameter } from '../reports/selection';
import { isOffTables, isRaise, raised, raiseParameters } from './raise';

interface Row {
  readonly fund: string;
  readonly description?: string;
  readonly today: readonly Share[];
  readonly proposed: readonly Share[];
  readonly group?: string;
  /** The same on every row, for the recaps. */
  readonly noted: readonly Noted[];
  readonly offTables: readonly Noted[];
}

function compared(name: string, amountOf: (share: Share) => Cents): Column<Row>[] {
  return [
    { name: `${name} Today`, type: 'money', value: (row) => sumOf(row.today, amountOf) },
    { name: `${name} Proposed`, type: 'money', value: (row) => sumOf(row.proposed, amountOf) },
  ];
}

const increaseOf = ({ today, proposed }: Row): Cents => sumOf(proposed, costOf) - sumOf(today, costOf);

export const whatIf = defineReport({
  code: 'what-if',
  title: 'What-If Cost by Fund',
  description: "What a school year would cost with a raise or a new salary schedule, beside today's cost",
  needs: 'read pay',
  rowName: 'fund',
  parameters: {
    ...raiseParameters,
    job: optional('Job Code', types.listOf(jobCode), 'the jobs that get it; blank is all'),
    grade: optional('Pay Grade', types.listOf(payGrade), 'the grades that get it; blank is all'),
    ...budgetFilters,
    ...vacancyParameter,
  },
  about: assumptions,
  async rows(snapshot, asked): Promise<Row[]> {
    const planned = withPlan(snapshot);
    await refuseUnknown(planned, jobCodes, asked.job);
    const staff = await loadSelected(snapshot, asked);
    const [first] = staff;
    if (!first) return [];
    const tables = await SalaryTables.load(planned);
    const getsIt = ({ job, grade = '' }: Job): boolean =>
      (asked.job?.includes(job) ?? true) && (asked.grade?.includes(grade) ?? true);
    const chosen = staff.flatMap(({ person, prospect }) =>
      (prospect.isVacancy ? [] : prospect.terms.jobs).filter(getsIt).map((job) => ({ person, job })),
    );
    const off = chosen.filter(({ job, person }) => isOffTables(job, asked, tables, person));
    if (isRaise(asked)) refuseNoEffect(chosen.length, off.length, first.prospect.schoolYear);

    const costed = withProgress(staff, ({ person, prospect }) => {
      const job = (own: Job): Job => (getsIt(own) && !prospect.isVacancy ? raised(own, asked, tables, person) : own);
      const today = forecast(prospect);
      const proposed = prospect.terms.jobs.some((own) => job(own) !== own) ? forecast(prospect, { job }) : today;
      return { person, notes: proposed.notes, today: sharesOf(today.cost), proposed: sharesOf(proposed.cost) };
    });
    const byFund = (side: 'today' | 'proposed'): Map<string, Share[]> =>
      Map.groupBy(
        costed.flatMap((own) => own[side]),
        ({ account }) => fundOf(account),
      );
    const [today, proposed] = [byFund('today'), byFund('proposed')];
    const names = indexBy(await planned.find(funds), ({ fund }) => fund);
    const noted = costed.filter(({ notes }) => notes.length > 0);
    const offTables = off.map(({ person, job: { job, grade = 'blank', step = 'blank' } }) => ({
      person,
      notes: [`Job ${job}, grade ${grade}, step ${step}, has no step in the tables, so they leave its pay alone.`],
    }));
    return [...new Set([...today.keys(), ...proposed.keys()])].sort(by((fund) => fund)).map((fund) => ({
      ...{ fund, description: names.get(fund)?.description, noted, offTables },
      ...{ today: today.get(fund) ?? [], proposed: proposed.get(fund) ?? [] },
    }));
  },
  identity: ['Fund'],
  columns: [
    { name: 'Fund', type: 'code', value: (row) => row.fund },
    { name: 'Description', type: 'text', value: (row) => row.description },
    ...compared('Pay', payOf),
    ...compared('Benefits', (share) => costOf(share) - payOf(share)),
    ...compared('Cost', costOf),
    { name: 'Increase', type: 'money', strong: true, value: increaseOf },
    {
      name: 'Percent',
      type: 'units',
      total: false,
      value: (row) => percentChange(sumOf(row.today, costOf), increaseOf(row)),
    },
  ],
  headline: ['Cost Today', 'Cost Proposed', 'Increase'],
  recaps(rows) {
    const items = shareColumns.flatMap((column) => {
      const [today = 0, proposed = 0] = (['today', 'proposed'] as const).map((side) =>
        sumOf(rows, (row) => sumOf(row[side], (share) => Number(column.value(share)))),
      );
      return today === 0 && proposed === 0 ? [] : [[column.name, today, proposed, proposed - today]];
    });
    const sides = ['Today', 'Proposed', 'Increase'].map((name) => ({ name, type: 'money', total: false }) as const);
    return [
      { title: 'By kind of cost', columns: [{ name: 'Kind', type: 'text' }, ...sides], rows: items },
      notesRecap(rows[0]?.offTables ?? [], 'Not on the salary tables'),
      notesRecap(rows[0]?.noted ?? []),
    ];
  },
});

/** A mistyped grade or schedule would otherwise give a raise that costs nothing. */
function refuseNoEffect(chosen: number, offTables: number, schoolYear: number): void {
  if (chosen > offTables) return;
  const year = printedSchoolYear(schoolYear);
  throw invalidInput([
    chosen === 0
      ? { place: 'Job Code and Pay Grade', message: `They pick no job of ${year}. Check them.` }
      : {
          place: 'Steps and schedules',
          message: `No job has a step in these salary tables of ${year}. Import the tables, or give a percent or an amount.`,
        },
  ]);
}
