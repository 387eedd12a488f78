import { by, type IsoMonth, optional, plusMonths, printedMonth, printedTime, types } from '@pecan/kernel';
import { payrolls } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { type Column, defineReport } from '@pecan/reporting';
import { nameOf, staffParameters, StaffSelection } from '@pecan/staff';
import { dueDateOf } from '../due-dates';
import { filesInput, extractOptions } from '../extract/asked';
import { draftFiles, refuseUnknownMonth } from '../extract/draft-files';
import { contentsOf, type Filed, type FileKey, type Finding, statusOf, trsExtracts, trsRecords } from '../extracts';
import { EVERY_FILE, FILES } from '../team-records';
import { correctionOf, monthParameter } from './records.report';

export const extractStatus = defineReport({
  code: 'trs-status',
  title: 'TRS Extract Status',
  description: 'Each extract: who made it and when, its records and errors, its e-mail, and whether it is submitted',
  needs: 'read finance',
  rowName: 'extract',
  parameters: monthParameter,
  rows: async (snapshot, { trsMonth }) =>
    (await snapshot.find(trsExtracts, { month: trsMonth }))
      .sort(
        by(
          ({ month }) => month,
          ({ file }) => EVERY_FILE.indexOf(file),
        ),
      )
      .map((extract) => ({ ...extract, group: printedMonth(extract.month) })),
  identity: ['TRS Month', 'File'],
  source: ({ file, month }) => ({ kind: 'report', code: 'trs-errors', given: { trsMonth: month, files: file } }),
  columns: [
    { name: 'TRS Month', type: 'code', value: ({ month }) => month },
    { name: 'File', type: 'code', value: ({ file }) => file },
    { name: 'Extract Type', type: 'text', strong: true, value: ({ file }) => FILES[file] },
    { name: 'Status', type: 'code', value: statusOf },
    { name: 'Records', type: 'text', value: contentsOf },
    { name: 'Errors', type: 'count', value: ({ errors }) => errors },
    { name: 'Warnings', type: 'count', value: ({ warnings }) => warnings },
    { name: 'Start', type: 'code', value: ({ time }) => printedTime(time) },
    { name: 'User ID', type: 'text', value: ({ user }) => user },
    { name: 'Email', type: 'text', value: ({ mail }) => mail && (mail.problem ? `${mail.to} (not sent)` : mail.to) },
    { name: 'Commit', type: 'count', value: ({ commit }) => commit },
    { name: 'Due Date', type: 'date', value: ({ file, month }) => dueDateOf(file, month) },
    { name: 'Submitted', type: 'date', value: ({ submitted }) => submitted?.date },
    { name: 'Submitted By', type: 'text', value: ({ submitted }) => submitted?.user },
  ],
  stacks: [
    ['Extract Type', 'Records'],
    ['Status'],
    ['Errors'],
    ['Warnings'],
    ['Start', 'Commit'],
    ['User ID', 'Email'],
    ['Due Date'],
    ['Submitted', 'Submitted By'],
  ],
});

type FindingRow = FileKey & Finding & { readonly employee?: string; readonly name?: string; readonly group: string };

async function findingRows(
  snapshot: Snapshot,
  files: readonly (FileKey & { readonly findings: readonly Finding[] })[],
  filed: readonly Filed[],
  { employee, level }: { readonly employee?: readonly string[]; readonly level?: Finding['level'] },
): Promise<FindingRow[]> {
  const staff = await StaffSelection.ofEmployees(snapshot, employee);
  const own = staff
    .arrange(filed.filter(({ findings }) => findings))
    .map((one) => ({ ...one, name: nameOf(one.person) }));
  const holders: readonly (FileKey & Pick<FindingRow, 'employee' | 'name'> & Pick<Filed, 'findings'>)[] = [
    ...(employee ? [] : files),
    ...own,
  ];
  return holders
    .flatMap(({ file, month, employee: whose, name, findings = [] }) =>
      findings.map((finding) => ({
        ...finding,
        file,
        month,
        employee: whose,
        name,
        group: `${printedMonth(month)} ${FILES[file]}`,
      })),
    )
    .filter((finding) => finding.level === (level ?? finding.level))
    .sort(
      by(
        ({ month }) => month,
        ({ file }) => EVERY_FILE.indexOf(file),
        (finding) => finding.level,
      ),
    );
}

const FINDINGS: readonly Column<FindingRow>[] = [
  { name: 'TRS Month', type: 'code', value: ({ month }) => month },
  { name: 'File', type: 'code', value: ({ file }) => file },
  { name: 'Level', type: 'code', value: ({ level }) => level },
  { name: 'Emp Nbr', type: 'code', value: ({ employee }) => employee },
  { name: 'Employee Name', type: 'text', strong: true, value: ({ name }) => name },
  { name: 'Code', type: 'code', value: ({ code }) => code },
  { name: 'Message', type: 'text', value: ({ message }) => message },
];

const findings = {
  needs: 'read finance',
  rowName: 'finding',
  columns: FINDINGS,
  action: ({ employee, month }: FindingRow) => (employee ? correctionOf(employee, month) : undefined),
  stacks: [['Level'], ['Employee Name', 'Emp Nbr'], ['Message']],
} as const;
const filters = {
  files: { ...filesInput, help: 'blank is all' },
  level: optional('Level', types.choice(['Error', 'Warning'])),
  employee: staffParameters.employee,
};

export const extractErrors = defineReport({
  ...findings,
  code: 'trs-errors',
  title: 'TRS Extract Errors',
  description: 'The errors and warnings of each extract, as they were when it was made',
  parameters: { ...monthParameter, ...filters },
  async rows(snapshot, asked) {
    const where = { file: asked.files, month: asked.trsMonth };
    return findingRows(
      snapshot,
      await snapshot.find(trsExtracts, where),
      await snapshot.find(trsRecords, where),
      asked,
    );
  },
});

/** The first month that some file has yet to submit, or else the last that has pay. */
export async function monthInHand(snapshot: Snapshot): Promise<IsoMonth | undefined> {
  const done = (await snapshot.find(trsExtracts)).filter(({ submitted }) => submitted);
  const next = EVERY_FILE.flatMap((file) => done.findLast((one) => one.file === file)?.month ?? []).sort()[0];
  const [last] = await snapshot.find(payrolls, {}, { sort: [{ field: 'payDate', descending: true }], limit: 1 });
  return next ? plusMonths(next, 1) : last?.periods.trsMonth;
}

export const checksReport = defineReport({
  ...findings,
  code: 'trs-checks',
  title: 'TRS Checks before the Extract',
  description: 'The errors and warnings that an extract would have now. Nothing is written',
  parameters: {
    trsMonth: optional('TRS Month', types.month, 'blank is the next to be submitted'),
    ...filters,
    maxDays: { ...extractOptions.maxDays, help: 'warns of anyone above it, all positions together' },
    maxHours: extractOptions.maxHours,
  },
  async rows(snapshot, asked) {
    if (asked.trsMonth) await refuseUnknownMonth(snapshot, asked.trsMonth);
    const month = asked.trsMonth ?? (await monthInHand(snapshot));
    if (!month) return [];
    const drafts = await draftFiles(snapshot, month, asked.files ?? EVERY_FILE, {
      maxDays: asked.maxDays,
      maxHours: asked.maxHours,
    });
    return findingRows(
      snapshot,
      drafts,
      drafts.flatMap(({ filed }) => filed),
      asked,
    );
  },
});
