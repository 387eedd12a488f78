import {
  AccrualCalendars,
  accrualCalendars,
  type EoyAccrual,
  EoyAccrualChanged,
  eoyAccruals,
  EoyBatchChanged,
} from '@pecan/accruals';
import { funds, jobCodes, loadDistrict, payDates } from '@pecan/district';
import {
  capitalised,
  counted,
  defaulted,
  distinct,
  indexBy,
  invalidInput,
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
import { draftWarnings, loadRates, ratesSubjects } from '@pecan/rates';
import { Lookup } from '@pecan/records';
import { calendarCode, distributions, employeeNumber } from '@pecan/staff';
import { refuseStrangers } from '../corrections/balances';
import { describeAccruals } from '../describe';
import { accrueAll, type Basis } from './accrue-all';
import { batchName, interfaceOf, isOpen, loadBatches, type Staged } from './batches';
import { type Candidate, loadCandidates, yearEndBefore } from './candidates';
import { loadWithdrawal } from './journal';
import { eoyTable, exemptFunds, frequencyField } from './tables';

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
  const district = await loadDistrict(snapshot);
  const yearEnd = yearEndBefore(schoolYear, district);
  if (date > yearEnd || date < `${yearEnd.slice(0, 8)}01`)
    throw invalidInput([
      {
        place: 'Calculation Date',
        message: `It must be in the fiscal year's last month. Give ${printedDate(yearEnd)}.`,
      },
    ]);
  await refuseStrangers(snapshot, { frequency, employee: [...(employee ?? []), ...(except ?? [])] });
  const batches = await loadBatches(snapshot, { schoolYear, frequency });
  const tables = {
    funds: await Lookup.load(snapshot, funds),
    jobCodes: await Lookup.load(snapshot, jobCodes),
    estimates: await Lookup.load(snapshot, eoyTable, { schoolYear, frequency }),
    exempt: await Lookup.load(snapshot, exemptFunds, { schoolYear, frequency }),
  };
  return {
    // The benefits will be paid in the new TRS year, at its rates.
    setting: { district, tables, rates: await loadRates(snapshot, yearOf(date), schoolYear) },
    candidates: await loadCandidates(snapshot, frequency, date, employee),
    shares: await Lookup.load(snapshot, distributions, { schoolYear, employee }),
    calendars: new AccrualCalendars(
      await snapshot.find(accrualCalendars, { frequency }),
      await snapshot.find(payDates, { frequency }),
    ),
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
    if (accrued.length === 0) {
      const cause =
        sealed.size > 0
          ? 'No job is left to accrue: those that are interfaced stay as they are.'
          : 'No job accrues anything.';
      const problems = failures.map(({ employee = '', code, message }) => ({
        place: `Employee ${employee}, ${code}`,
        message,
      }));
      throw new Refusal('NOTHING_TO_ACCRUE', `${cause} Check the new year's jobs and the EOY accrual table.`, problems);
    }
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
    const { tables, rates } = state.setting;
    const restsOn = [
      ...ratesSubjects(rates),
      ...Object.values(tables).flatMap((table) => table.consulted()),
      ...state.batches.filter((one) => !isOpen(one)).flatMap((one) => interfaceOf(one.batch)),
    ];
    const left = distinct(failures.map(({ employee }) => employee)).length;
    const pay = printedMoney(sumOf(accrued, ({ lines }) => sumOfKind(lines, 'accruedPay')));
    return {
      summary: `${capitalised(batchName(batch))}: ${counted(accrued.length, 'job')}, accrued pay ${pay}${left > 0 ? `; ${counted(left, 'employee')} NOT accrued` : ''}`,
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
