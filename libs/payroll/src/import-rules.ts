import { payDates } from '@pecan/district';
import type { Change, ImportRule, Review } from '@pecan/importing';
import { distinct, indexBy, printedDate } from '@pecan/kernel';
import { subjectOf, type Table } from '@pecan/records';
import { earlierEmployeeValues, employees, isSalaried, jobs, recordOn, type Transmittal } from '@pecan/staff';
import { lastOfTheirLine, type Paycheck, paychecks } from './paycheck';
import { payrolls } from './payroll';
import { refundDoubt } from './refunds';
import { deductionRefunds, hoursTransmittals, isSupplemental, TRANSMITTALS } from './transmittals';

/** What was posted under a pay date's period, TRS month and quarter must go on agreeing with it. */
const keepPostedPayDates: ImportRule = async (review) => {
  for (const change of review.changesTo(payDates).filter(({ before }) => before)) {
    const { payDate, frequency } = change.record;
    const [posted] = await review.snapshot.find(payrolls, { payDate, frequency });
    if (posted)
      review.refuse(
        change,
        'payDate',
        `Its payroll was posted in commit ${posted.commit}. To change its TRS month or TWC quarter, use payroll move. For any other change, undo that commit first.`,
      );
  }
};

const checkHours: ImportRule = (review) => {
  const changes = review.changesTo(hoursTransmittals).filter(({ after }) => after);
  const held = Map.groupBy(changes.length > 0 ? review.all(jobs) : [], (job) => job.employee);
  for (const change of changes) {
    const { employee, job: code, rows } = change.record;
    const job = held.get(employee)?.findLast((own) => own.job === code);
    if (!job && review.find(employees, employee) && !review.isDoubtful(jobs)) {
      review.refuse(change, 'job', `Employee ${employee} has no job ${code}. Correct it, or add it to jobs.csv.`);
    } else if (job && isSalaried(job) && !job.rate && rows.some((row) => row.units > 0)) {
      review.refuse(
        change,
        'units',
        `Job ${code} is salaried and has no Rate. Give it one, or pay this as overtime or extra duty.`,
      );
    }
  }
};

const checkTransmittals: ImportRule = async (review) => {
  for (const table of TRANSMITTALS) {
    for (const [payDate, changes] of Map.groupBy(review.changesTo(table), (change) => change.record.payDate)) {
      const employee = distinct(changes.map((change) => change.record.employee));
      const history = Map.groupBy(
        await review.snapshot.find(paychecks, { payDate, employee }),
        (check) => check.employee,
      );
      const posted = new Set((await review.snapshot.find(payrolls, { payDate })).map((payroll) => payroll.frequency));
      for (const change of changes)
        checkTransmittal(review, table, change, history.get(change.record.employee) ?? [], posted);
    }
  }
};

function checkTransmittal(
  review: Review,
  table: Table<Transmittal>,
  change: Change<Transmittal>,
  history: readonly Paycheck[],
  posted: ReadonlySet<number>,
): void {
  const { payDate, employee } = change.record;
  const frequency = review.find(employees, employee)?.frequency;
  if (!frequency) return;
  const standing = lastOfTheirLine(history, 'standing');
  const paidBy = standing.find((check) => check.transmittals.includes(subjectOf(table, table.keyOf(change.record))));
  const regular = standing.find((check) => check.run === 'regular');
  const remedy =
    'Put the difference on a later pay date or an issued check, or void the check first and reissue it with --recalculate.';
  if (paidBy)
    review.refuse(
      change,
      'payDate',
      `This ${table.noun} was paid in commit ${paidBy.postedIn}, and now differs. ${remedy}`,
    );
  else if (!change.after) return;
  else if (!review.find(payDates, frequency, payDate)) {
    if (review.isDoubtful(payDates, [frequency, payDate])) return;
    const cause = `${printedDate(payDate)} is not a pay date of frequency ${frequency}, by which employee ${employee} is paid.`;
    review.refuse(change, 'payDate', `${cause} Correct it, or add it to pay-dates.csv.`);
  } else if (regular && !isSupplemental(table)) {
    review.refuse(
      change,
      'payDate',
      `Employee ${employee} was paid for this date in commit ${regular.postedIn}. ${remedy}`,
    );
  } else if (posted.has(frequency)) {
    const how =
      history.length > standing.length
        ? 'reissue the void check with --recalculate'
        : `run it with ${regular ? '--supplemental ' : ''}--employee ${employee}`;
    review.warn(change, 'PAY_DATE_POSTED', `This pay date has a posted payroll. To pay this, ${how}.`);
  } else if (change.before) {
    review.warn(
      change,
      'TRANSMITTAL_REPLACED',
      `This replaces the earlier ${table.noun}. To pay both, enter both together.`,
    );
  }
  if (change.after && isInactiveOn(review, change.record, frequency))
    review.warn(
      change,
      'EMPLOYEE_INACTIVE',
      `Employee ${employee} is Inactive, so no run will pay this. Make them Active, or issue a check.`,
    );
  if (change.after && hasTwinRows(change.after))
    review.warn(change, 'SAME_ROW_TWICE', 'This row is there more than once, and each counts.');
}

/** Someone who is leaving is Inactive on file, and still Active for their last payroll. */
function isInactiveOn(review: Review, { employee, payDate }: Transmittal, frequency: number): boolean {
  const person = review.find(employees, employee);
  if (person?.payStatus !== 'Inactive') return false;
  const earlier = review.all(earlierEmployeeValues).filter((row) => row.employee === employee);
  const { endDate = payDate } = review.find(payDates, frequency, payDate) ?? {};
  return recordOn(employees, person, earlier, endDate).payStatus === 'Inactive';
}

function hasTwinRows(transmittal: Transmittal): boolean {
  const { rows = [] } = transmittal as { rows?: readonly object[] };
  return distinct(rows.map((row) => JSON.stringify(row))).length < rows.length;
}

/** A date is part of a transmittal's key, so a row whose date was corrected arrives as a second one. */
const noticeMovedTransmittals: ImportRule = async (review) => {
  const added = TRANSMITTALS.map((table) => ({
    table,
    changes: review.changesTo(table).filter(({ before }) => !before),
  }));
  if (added.every(({ changes }) => changes.length === 0)) return;
  const posted = new Set(
    (await review.snapshot.sum(payrolls, { by: ['frequency', 'payDate'], sum: [] })).map(({ by }) => by.join()),
  );
  const payDate = review
    .all(payDates)
    .filter((row) => !posted.has(payDates.keyOf(row).join()))
    .map((row) => row.payDate);
  const likeness = (transmittal: Transmittal): string =>
    JSON.stringify({ ...transmittal, payDate: undefined, leaveDate: undefined });
  for (const { table, changes } of added.filter(({ changes }) => changes.length > 0)) {
    const waiting = await review.snapshot.find(table, {
      payDate,
      employee: distinct(changes.map(({ record }) => record.employee)),
    });
    const leftOut = indexBy(
      waiting.filter((record) => !review.isInFiles(table, table.keyOf(record))),
      likeness,
    );
    for (const change of changes) {
      const twin = leftOut.get(likeness(change.record));
      if (!twin) continue;
      const cause = `One like this but for its date is waiting for ${printedDate(twin.payDate)}, and both will count.`;
      review.warn(
        change,
        'TRANSMITTAL_MAY_BE_MOVED',
        `${cause} If this corrects it, import the old row with Remove set to Y.`,
      );
    }
  }
};

/** It may have been withheld before Pecan, so this only warns. */
const checkRefunds: ImportRule = async (review) => {
  for (const change of review.changesTo(deductionRefunds).filter(({ after }) => after)) {
    const message = await refundDoubt(change.record, review.snapshot);
    if (message) review.warn(change, 'REFUND_ABOVE_WITHHELD', message);
  }
};

export const payrollImportRules = [
  keepPostedPayDates,
  checkHours,
  checkRefunds,
  checkTransmittals,
  noticeMovedTransmittals,
];
