import { FREQUENCIES } from '@pecan/district';
import { counted, distinct, type IsoMonth, printedDate, printedMoney, sumOf } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { lastOfTheirLine, type Paycheck, paychecks } from '@pecan/payroll';
import type { Step, StepCard } from '@pecan/reporting';
import { employeeColumn, employees, jobs, nameOf, StaffSelection } from '@pecan/staff';
import { draftFiles, outdatedIn, refuseUnknownMonth } from './extract/draft-files';
import { type Extract, trsExtracts, trsRecords } from './extracts';
import { keyedTimeFor } from './month/keyed';
import { loadRuns } from './month/load-month';
import { grossPayIn } from './month/pay-figures';
import { retireeMonths, type TrsHold, trsHolds, trsMonthColumn, trsTime, type TrsTime } from './tables';
import { EVERY_FILE, isAdjustment, isPayRecord, type PayRecord } from './team-records';

const step = (title: string, note: string, more: Partial<Step>): Step => ({
  ...{ title, note, commands: [], reports: [] },
  ...more,
});

const CORRECT = 'Correct…';

function timeStep(record: PayRecord | undefined, keyed: readonly TrsTime[]): Step {
  const form = { table: trsTime.name, button: CORRECT };
  if (!record) return step('Days, hours and position', 'The month has no RP20 or ER20 for this employee.', { form });
  const { type, position, figures, hoursScheduled, zeroDaysReason } = record;
  const entry = keyedTimeFor(position, keyed);
  const facts = [
    counted(figures.daysWorked ?? 0, 'day'),
    hoursScheduled ? `${hoursScheduled} hours scheduled a week` : `${counted(figures.hoursWorked ?? 0, 'hour')} worked`,
    ...(zeroDaysReason ? [`zero days reason ${zeroDaysReason}`] : []),
  ];
  return step(
    `Days, hours and position of ${type} ${position}`,
    `Extracted with ${facts.join(', ')}.${entry ? ' It has a correction.' : ''}`,
    { form, given: { position: entry?.position ?? position } },
  );
}

function paycheckStep(check: Paycheck): Step {
  const { frequency, payDate, adjNbr, action, lines } = check;
  const name = `${FREQUENCIES[frequency].name} paycheck of ${printedDate(payDate)}`;
  const given = { frequency, payDate, adjNbr, fromPayDate: payDate, recalculate: 'Y' };
  if (action === 'Void')
    return step(name, 'It is void. Correct the records, and pay it again.', { commands: ['payroll reissue'], given });
  const wrong = 'For wrong pay, TRS status or state minimum, void it, correct the records, and reissue it.';
  const others = 'Pay that was missed takes a check of its own, and a wrong grant share a special adjustment.';
  return step(name, `Gross of ${printedMoney(sumOf(lines, grossPayIn))}. ${wrong} ${others}`, {
    commands: ['payroll void', 'payroll issue', 'payroll adjust'],
    given,
  });
}

function holdStep(hold: TrsHold | undefined): Step {
  const note = hold
    ? `Held back from ${(hold.files ?? EVERY_FILE).join(', ')}: ${hold.comment}`
    : "If the correction must wait, the month's files can go without this employee.";
  return step('Hold back', note, { form: { table: trsHolds.name, button: hold ? 'Change or remove…' : 'Hold back' } });
}

function sendingSteps(extracts: readonly Extract[], hasChanged: boolean, month: IsoMonth, hold?: TrsHold): Step[] {
  const sent = EVERY_FILE.filter((file) => extracts.some((one) => one.file === file && one.submitted));
  const later = `Submitted: ${sent.join(', ')}. Those records stay as TRS has them, and the next month's extract sends a correction as an adjustment.`;
  const submitted = sent.length > 0 ? [step('Adjustments', later, {})] : [];
  if (sent.length === EVERY_FILE.length) return submitted;
  return [
    step('Extract', 'A correction reaches the records when the month is extracted again. Later extracts keep it.', {
      state: hasChanged ? 'Next' : undefined,
      commands: ['trs extract'],
      given: { trsMonth: month },
    }),
    holdStep(hold),
    ...submitted,
  ];
}

const STAFF_STEPS = [
  step(
    'Identity, address or termination',
    "The name, SSN, birth date, sex, address and termination come from the employee's record.",
    {
      form: { table: employees.name, button: CORRECT },
    },
  ),
  step(
    'Contract',
    'Correct the job if it was wrong from the start. What changed on a date is a change to the employee.',
    { table: jobs.name, commands: ['staff change'] },
  ),
];

const RETIREE_STEP = step("Retiree's employment type, dates and surcharges", 'For this month alone.', {
  form: { table: retireeMonths.name, button: CORRECT },
});

export const trsCorrections = defineQuery({
  name: 'trs corrections',
  description: "Where each part of one employee's TRS records for a month is corrected",
  needs: 'read pay',
  parameters: { trsMonth: trsMonthColumn, employee: employeeColumn },
  async answer({ snapshot }, { trsMonth: month, employee }) {
    await refuseUnknownMonth(snapshot, month);
    const [own] = (await StaffSelection.ofEmployees(snapshot, [employee])).everyone();
    const filed = await snapshot.find(trsRecords, { file: EVERY_FILE, month, employee });
    const records = filed.flatMap((one) => one.records.filter(isPayRecord)).filter((one) => !isAdjustment(one));
    const keyed = await snapshot.find(trsTime, { month, employee });
    const payDate = distinct((await loadRuns(snapshot, month)).map((run) => run.payDate));
    const posted = await snapshot.find(paychecks, { payDate, employee });
    const checks = [...Map.groupBy(posted, (check) => check.payDate).values()]
      .flatMap((same) => [...lastOfTheirLine(same, 'standing'), ...lastOfTheirLine(same, 'void')])
      .filter(({ periods }) => periods.trsMonth === month);
    const extracts = await snapshot.find(trsExtracts, { month });
    const open = extracts.filter(({ submitted }) => !submitted).map(({ file }) => file);
    const hasChanged = (await draftFiles(snapshot, month, open)).some((draft) => outdatedIn(draft).includes(employee));
    const hold = await snapshot.get(trsHolds, month, employee);
    const given = { employee, month };
    const cards: (StepCard & { note?: string })[] = [
      {
        title: 'Facts',
        given,
        steps: [
          ...(records.length > 0 ? records : [undefined]).map((record) => timeStep(record, keyed)),
          ...(records.some(({ type }) => type === 'ER20') ? [RETIREE_STEP] : []),
          ...STAFF_STEPS,
        ],
      },
      {
        title: 'Money',
        note: 'always that of the paychecks, so that it agrees with the ledger',
        given,
        steps: checks.map(paycheckStep),
      },
      { title: 'Telling TRS', given, steps: sendingSteps(extracts, hasChanged, month, hold) },
    ];
    return {
      trsMonth: month,
      employee,
      name: own && nameOf(own.person),
      files: filed.map(({ file }) => file),
      findings: filed.flatMap(({ file, findings = [] }) => findings.map((finding) => ({ file, ...finding }))),
      cards,
    };
  },
});
