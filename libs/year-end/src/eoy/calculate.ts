import { type EoyAccrual, EoyAccrualChanged, eoyAccruals, EoyBatchChanged } from '@pecan/accruals';
import { loadDistrict } from '@pecan/district';
import {
  capitalised,
  counted,
  defaulted,
  distinct,
  indexBy,
  invalidInput,
  type Notice,
  optional,
  printedDate,
  printedMoney,
  Refusal,
  required,
  sumOf,
  types,
  warning,
  yearOf,
} from '@pecan/kernel';
import { defineCommand, type Sources, taking } from '@pecan/ledger';
import { sumOfKind } from '@pecan/postings';
import { draftWarnings, ratesSubjects } from '@pecan/rates';
import { calendarCode, employeeNumber } from '@pecan/staff';
import { refuseStrangers } from '../corrections/balances';
import { describeAccruals } from '../describe';
import { accrueAll, type Basis } from './accrue-all';
import { batchName, interfaceOf, isOpen, loadBatches, type Staged } from './batches';
import { type Candidate, loadCandidates, yearEndBefore } from './candidates';
import { loadWithdrawal } from './journal';
import { loadBasis } from './load-basis';
import { frequencyField } from './tables';

const CalculateEoy = taking({
  frequency: frequencyField,
  date: required('Calculation Date', types.date, 'the last day of the fiscal year'),
  excludeNonStandard: defaulted(
    'Exclude Non-Standard Employees',
    types.yesNo,
    true,
    'TRS Year jobs, which a payroll has paid already',
  ),
  excludeSubstitutes: defaulted('Exclude Substitutes', types.yesNo, true, 'pay type 4'),
  calendar: optional('Calendar', types.listOf(calendarCode), 'only jobs on these workday calendars'),
  employee: optional('Employee', types.listOf(employeeNumber), 'only these, whatever the two exclusions say'),
  except: optional('Except', types.listOf(employeeNumber), 'leave these out'),
});
type CalculateEoy = InstanceType<typeof CalculateEoy>;

interface State extends Basis {
  readonly candidates: readonly Candidate[];
  readonly batches: readonly Staged[];
  readonly standing: readonly EoyAccrual[];
  readonly withdrawal: Awaited<ReturnType<typeof loadWithdrawal>>;
}

async function load({ frequency, date, employee, except }: CalculateEoy, { snapshot }: Sources): Promise<State> {
  const schoolYear = yearOf(date) + 1;
  const yearEnd = yearEndBefore(schoolYear, await loadDistrict(snapshot));
  if (date > yearEnd || date < `${yearEnd.slice(0, 8)}01`)
    throw invalidInput([
      {
        place: 'Calculation Date',
        message: `It must be in the fiscal year's last month. Give ${printedDate(yearEnd)}.`,
      },
    ]);
  await refuseStrangers(snapshot, { frequency, employee: [...(employee ?? []), ...(except ?? [])] });
  const batches = await loadBatches(snapshot, { schoolYear, frequency });
  return {
    ...(await loadBasis(snapshot, frequency, date, employee)),
    candidates: await loadCandidates(snapshot, frequency, date, employee),
    batches,
    standing: await snapshot.find(eoyAccruals, { schoolYear }),
    withdrawal: await loadWithdrawal(snapshot, batches.find(isOpen)),
  };
}

function isSelected({ job, isNonStandard }: Candidate, command: CalculateEoy): boolean {
  if (command.except?.includes(job.employee) || command.calendar?.includes(job.calendar ?? '') === false) return false;
  return (
    command.employee !== undefined ||
    !((command.excludeNonStandard && isNonStandard) || (command.excludeSubstitutes && job.payType === 4))
  );
}

const keyOf = ({ employee, job }: Pick<EoyAccrual, 'employee' | 'job'>): string => employee + job;

function nothingToAccrue(failures: readonly Notice[], sealed: number, unselected: number, earlier: number): Refusal {
  const message = [
    sealed > 0 ? 'No job is left to accrue: those that are interfaced stay as they are.' : 'No job accrues anything.',
    sealed === 0 && unselected > 0 && `The selection and the two exclusions leave out ${counted(unselected, 'job')}.`,
    "Check the new year's jobs and the EOY accrual table.",
    earlier > 0 && 'To drop the earlier calculation, use eoy clear.',
  ];
  const problems = failures.map(({ employee = '', code, message }) => ({
    place: `Employee ${employee}, ${code}`,
    message,
  }));
  return new Refusal('NOTHING_TO_ACCRUE', message.filter(Boolean).join(' '), problems);
}

export const calculateEoy = defineCommand({
  name: 'eoy calculate',
  description: 'Calculate the August or June accrual of days that the new year will pay. It can be run again',
  input: CalculateEoy,
  needs: 'post',
  load,
  decide(state, command, { commit }) {
    const { frequency, date } = command;
    const before = state.batches.find(isOpen)?.batch;
    const isOwn = (accrual: EoyAccrual): boolean => accrual.batch === before?.batch;
    const sealed = new Set(state.standing.filter((accrual) => !isOwn(accrual)).map(keyOf));
    const selected = state.candidates.filter((one) => isSelected(one, command) && !sealed.has(keyOf(one.job)));
    const { accrued, notices } = accrueAll(selected, state);
    const failures = notices.filter(({ level }) => level === 'failure');
    const batch = {
      schoolYear: yearOf(date) + 1,
      frequency,
      batch: before?.batch ?? commit,
      date,
      calculatedIn: commit,
    };
    const earlier = indexBy(state.standing.filter(isOwn), keyOf);
    const anew = new Set(accrued.map(keyOf));
    // A run for some employees or calendars adds to the earlier ones. Any other replaces them.
    const retried = new Set(selected.map(({ job }) => keyOf(job)));
    const isRetried = (old: EoyAccrual): boolean =>
      command.calendar ? retried.has(keyOf(old)) : (command.employee?.includes(old.employee) ?? true);
    const dropped = [...earlier.values()].filter((old) => !anew.has(keyOf(old)) && isRetried(old));
    // A run that only takes someone out is worth keeping, as long as others are left.
    if (accrued.length === 0 && (dropped.length === 0 || dropped.length === earlier.size))
      throw nothingToAccrue(failures, sealed.size, state.candidates.length - selected.length, dropped.length);
    const { tables, rates } = state.setting;
    const restsOn = [
      ...ratesSubjects(rates),
      ...Object.values(tables).flatMap((table) => table.consulted()),
      ...state.batches.filter((one) => !isOpen(one)).flatMap((one) => interfaceOf(one.batch)),
    ];
    const left = distinct(failures.map(({ employee }) => employee)).length;
    const pay = printedMoney(sumOf(accrued, ({ lines }) => sumOfKind(lines, 'accruedPay')));
    return {
      summary: `${capitalised(batchName(batch))}: ${counted(accrued.length, 'job')}, accrued pay ${pay}${dropped.length > 0 ? `; ${counted(dropped.length, 'job')} taken out` : ''}${left > 0 ? `; ${counted(left, 'employee')} NOT accrued` : ''}`,
      events: [
        EoyBatchChanged.of({ before, after: batch, restsOn }),
        ...dropped.map((old) => EoyAccrualChanged.of({ before: old })),
        ...accrued.map((own) =>
          EoyAccrualChanged.of({
            before: earlier.get(keyOf(own)),
            after: { ...own, batch: batch.batch, calculatedIn: commit },
          }),
        ),
        ...state.withdrawal,
      ],
      notices: [
        ...draftWarnings(rates),
        ...(state.withdrawal.length > 0
          ? [
              warning(
                'JOURNAL_WITHDRAWN',
                'The pending journal of the earlier calculation is deleted. Create it again.',
              ),
            ]
          : []),
        ...notices,
      ],
    };
  },
  describe: (events) => describeAccruals(EoyAccrualChanged.in(events).flatMap(({ after }) => after?.lines ?? [])),
});
