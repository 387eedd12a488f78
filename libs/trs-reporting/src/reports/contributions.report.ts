import { defaulted, distinct, type IsoMonth, optional, types, type Values } from '@pecan/kernel';
import { recapBy } from '@pecan/payroll';
import { type TrsMonth, trsMonths } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport, type ReportDefinition } from '@pecan/reporting';
import { staffColumns, staffParameters, type StaffRow, StaffSelection } from '@pecan/staff';
import { figureColumn, recordRows } from '../fields';
import { trsRecords } from '../extracts';
import { loadMonth } from '../month/load-month';
import { figuresIn } from '../month/pay-figures';
import { retireeRecordOf } from '../month/retirees';
import { type Figure, type Figures, isPayRecord, type TeamFile } from '../team-records';
import { monthParameter, monthRange, standingOf } from './records.report';

const parameters = {
  ...monthParameter,
  toMonth: optional('To TRS Month', types.month, 'makes the TRS Month the first of several'),
  basis: defaulted(
    'Basis',
    types.choice(['Paid', 'Reported']),
    'Paid',
    "the month's pay as it now stands, or its file with the adjustments to earlier months",
  ),
  ...staffParameters,
};

/** A member's month in one position, or an adjustment to it. */
interface Contribution {
  readonly employee: string;
  readonly month: IsoMonth;
  readonly position: string;
  readonly record?: string;
  readonly figures: Figures;
}

async function loadContributions(
  snapshot: Snapshot,
  file: TeamFile,
  asked: Values<typeof parameters>,
): Promise<Contribution[]> {
  const { trsMonth, toMonth, basis, employee } = asked;
  const month = toMonth ? monthRange(trsMonth, toMonth, 'To TRS Month') : trsMonth;
  if (basis === 'Reported') {
    return recordRows(await snapshot.find(trsRecords, { file, month, employee })).flatMap(({ record, ...row }) =>
      isPayRecord(record) ? { ...record, employee: row.employee, record: record.type } : [],
    );
  }
  const held = await snapshot.find(trsMonths, { month, employee });
  if (file === 'ER')
    return loadRetirees(
      snapshot,
      held.filter(({ totals }) => totals.pensionSurcharge ?? totals.careSurcharge),
    );
  return held.map(({ totals, ...own }) => ({ ...own, figures: figuresIn(totals) }));
}

/** Their pay and time are on their paychecks and calendars, and not in the month's totals. */
async function loadRetirees(snapshot: Snapshot, surcharged: readonly TrsMonth[]): Promise<Contribution[]> {
  const found: Contribution[] = [];
  for (const [month, own] of Map.groupBy(surcharged, (held) => held.month)) {
    const { staff, setting } = await loadMonth(snapshot, month, distinct(own.map(({ employee }) => employee)));
    for (const one of staff) {
      const { record } = retireeRecordOf(one, setting) ?? {};
      if (record) found.push({ ...record, employee: one.person.employee });
    }
  }
  return found;
}

interface Subject extends Pick<ReportDefinition, 'code' | 'title' | 'description'> {
  readonly bases: readonly Figure[];
  /** Only those who bear one of these are listed. */
  readonly charges: readonly Figure[];
  readonly file?: TeamFile;
}

function contributionReport({ bases, charges, file = 'RP', ...about }: Subject): ReportDefinition {
  const column = (figure: Figure): Column<Contribution> => figureColumn(figure, ({ figures }: Contribution) => figures);
  const amounts = [...bases.map(column), ...charges.map((figure) => ({ ...column(figure), strong: true }))];
  return defineReport<typeof parameters, Contribution & StaffRow>({
    ...about,
    needs: 'read pay',
    rowName: 'member month',
    parameters,
    about: async (snapshot, { basis, trsMonth, toMonth }) =>
      basis === 'Reported' && !toMonth ? standingOf(snapshot, file, trsMonth) : [],
    async rows(snapshot, asked) {
      const all = await loadContributions(snapshot, file, asked);
      const staff = await StaffSelection.load(snapshot, asked);
      return staff.arrange(all.filter(({ figures }) => charges.some((charge) => figures[charge])));
    },
    identity: ['TRS Month', 'Emp Nbr', 'TRS Position', 'Record'],
    source: ({ employee, month }) => ({ kind: 'report', code: 'trs-months', given: { employee, trsMonth: month } }),
    columns: [
      ...staffColumns.toReversed(),
      { name: 'TRS Month', type: 'code', value: ({ month }) => month },
      { name: 'TRS Position', short: 'Position', type: 'code', value: ({ position }) => position },
      { name: 'Record', type: 'code', value: ({ record }) => record },
      ...amounts,
    ],
    headline: amounts.map(({ name }) => name),
    recaps: (rows) => [recapBy('TRS Month', rows, ({ month }) => month, amounts)],
  });
}

const SUBJECTS: readonly Subject[] = [
  {
    code: 'HRS4000',
    title: 'Statutory Minimum Report #373',
    description: "The state's rate on pay above the state minimum salary. New members are left out",
    bases: ['trsGross', 'stateMinimum', 'grantGross'],
    charges: ['trs373'],
  },
  {
    code: 'HRS4050',
    title: 'TRS 3 Report',
    description:
      "The state's rate on pay from federal funds and private grants, child nutrition too. New members are left out",
    bases: ['trsGross', 'grantGross'],
    charges: ['grantDeposit'],
  },
  {
    code: 'HRS4100',
    title: 'TRS 489 Report',
    description: "TRS-Care on pay from federal funds and private grants, child nutrition and new members' too",
    bases: ['trsGross', 'grantGross'],
    charges: ['grantCare'],
  },
  {
    code: 'HRS9865',
    title: 'Payments for New Member',
    description: "The state's rate on a member's pay, through the month of their 90th day",
    bases: ['trsGross'],
    charges: ['newMember'],
  },
  {
    code: 'trs-peec',
    title: 'Public Education Employer Contribution',
    description: "The PEEC on each member's pay, up to the state minimum where there is one",
    bases: ['trsGross', 'stateMinimum'],
    charges: ['peec'],
  },
  {
    code: 'trs-surcharges',
    title: 'Retiree Surcharges',
    description: 'The pension and TRS-Care surcharges on retirees who work more than half time',
    bases: ['daysWorked', 'hoursWorked', 'totalGross'],
    charges: ['pensionSurcharge', 'careSurcharge'],
    file: 'ER',
  },
];

export const contributionReports = SUBJECTS.map(contributionReport);
