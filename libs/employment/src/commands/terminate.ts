import type { PayDate } from '@pecan/district';
import { asImport, type Importer } from '@pecan/importing';
import {
  invalidInput,
  type IsoDate,
  optional,
  plusDays,
  printedDate,
  printedMoney,
  Refusal,
  required,
  types,
} from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { total } from '@pecan/postings';
import { employeeColumn, employees, isSalaried, type Job, jobs } from '@pecan/staff';
import { Amendment } from './amendment';
import { endContract, endHourlyJob, isOpen, neverBegan } from './end-job';
import { givenOf, mayGive } from './inputs';
import { Service } from './service';

const leavingInputs = mayGive(employees, ['terminationReason', 'employeeStatus']);

const TerminateEmployee = taking({
  employee: employeeColumn,
  lastDay: required('Last Day', types.date, 'the last day employed'),
  ...leavingInputs,
  payoffDate: optional('Payoff Date', types.date, 'blank is the next unposted pay date that reaches the Last Day'),
  daysWorked: optional('Days Worked', types.decimal(2, 366), "through the Last Day; blank counts the calendar's"),
  earned: optional('Earned', types.money, 'all that the contract has earned; blank is the daily rate times the days'),
  job: { ...mayGive(jobs, ['job']).job, help: 'end only this job; the employee stays' },
});
type TerminateEmployee = InstanceType<typeof TerminateEmployee>;

export function terminateCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'staff terminate',
    description: "End someone's employment, or one job, and pay off what their contracts have earned",
    input: TerminateEmployee,
    needs: 'change staff',
    argument: 'employee',
    async draft(command, { snapshot }) {
      const { employee, lastDay, job: code } = command;
      const service = await Service.load(snapshot, employee);
      const open = service.jobs.filter((job) => job.job === (code ?? job.job) && isOpen(service, job, lastDay));
      const begun = open.filter((job) => !neverBegan(service, job, lastDay));
      const contracts = begun.filter(isSalaried);
      refuseUnfit(command, service, open, contracts);

      const amendment = new Amendment(employee, service.earlier);
      const words = open.map((job) => {
        if (begun.includes(job)) {
          return isSalaried(job)
            ? endContract(amendment, service, job, command, payoffOf(command, service, contracts))
            : endHourlyJob(amendment, service, job, lastDay);
        }
        amendment.removeJob(job);
        const accrued = total(service.paidOn(job), 'accruedPay');
        if (accrued !== 0)
          amendment.warn(
            'ACCRUAL_STRANDED',
            `Job ${job.job} holds ${printedMoney(accrued)} of accrued pay that it will not earn. Use accruals zero.`,
          );
        return `job ${job.job} of ${printedDate(job.beginDate)} never begins, and is removed`;
      });
      for (const { job, beginDate } of begun.filter((held) => held.beginDate > lastDay))
        amendment.warn(
          'LAST_DAY_BEFORE_JOB',
          `Job ${job} has been paid, and began later, on ${printedDate(beginDate)}. Check the Last Day.`,
        );
      if (code === undefined) {
        const undated = { terminationDate: lastDay, ...givenOf(leavingInputs, command) };
        const from = plusDays(lastActiveDay(command, service, begun), 1);
        amendment.reviseEmployee(service.person, { from, undated, dated: { payStatus: 'Inactive' } });
      }
      const what = `${code ? 'End of a job' : 'Termination'} of employee ${employee} on ${printedDate(lastDay)}`;
      return amendment.drafted(words.length > 0 ? `${what}: ${words.join('; ')}` : what);
    },
  });
}

function refuseUnfit(
  command: TerminateEmployee,
  { person }: Service,
  open: readonly Job[],
  contracts: readonly Job[],
): void {
  const { employee, terminationDate, payStatus, reEmploymentDate, employmentDate } = person;
  if (terminationDate && payStatus === 'Inactive') {
    const cause = `Employee ${employee} was terminated on ${printedDate(terminationDate)}.`;
    throw new Refusal('ALREADY_TERMINATED', `${cause} To correct that, undo its commit and enter it again.`);
  }
  if (command.job && open.length === 0)
    throw new Refusal(
      'NO_JOB',
      `Employee ${employee} has no job ${command.job} that is left to end. Check the Job Code.`,
    );
  const since = reEmploymentDate ?? employmentDate ?? '';
  if (command.lastDay < since) {
    const message = `It is before the employment began, on ${printedDate(since)}. Correct it, or undo the hire.`;
    throw invalidInput([{ place: 'Last Day', message }]);
  }
  if (command.earned !== undefined && contracts.length !== 1)
    throw invalidInput([
      {
        place: 'Earned',
        message: `This is for one contract, and ${contracts.length} are open. End each by its Job Code.`,
      },
    ]);
}

/** The payoff must read the contract as it was last changed, so its period has to reach that change. */
function payoffOf(
  { lastDay, payoffDate, employee }: TerminateEmployee,
  service: Service,
  contracts: readonly Job[],
): PayDate {
  const { earlier, person } = service;
  const fit = service.schedule.coming.filter((date) =>
    contracts.every((job) => {
      const { rateBegins = job.beginDate } = earlier.jobOn(job, lastDay);
      return date.endDate >= rateBegins && service.payDatesOf(job).includes(date);
    }),
  );
  const usual = fit.find(({ payDate, endDate }) => payDate >= lastDay || endDate >= lastDay);
  const payoff = payoffDate ? fit.find(({ payDate }) => payDate === payoffDate) : usual;
  if (!payoff) {
    const cause = payoffDate ? `${printedDate(payoffDate)} is not an` : 'There is no';
    const remedy = usual ? `Use one that is, such as ${printedDate(usual.payDate)}.` : 'Add one to pay-dates.csv.';
    throw new Refusal(
      'NO_PAYOFF_DATE',
      `${cause} unposted regular pay date of frequency ${person.frequency} that can pay this off. ${remedy}`,
    );
  }
  if (earlier.employeeOn(person, payoff.endDate).payStatus === 'Active') return payoff;
  const cause = `Employee ${employee} is Inactive, so the payroll of ${printedDate(payoff.payDate)} would not pay the contract off.`;
  throw new Refusal('EMPLOYEE_INACTIVE', `${cause} Make the Pay Status Active with staff change first.`);
}

/** An employee stays active for the payoff, and for the payroll that has their last hours. */
function lastActiveDay(command: TerminateEmployee, service: Service, begun: readonly Job[]): IsoDate {
  const contracts = begun.filter(isSalaried);
  const lastHours = service.schedule.coming.find(({ endDate }) => endDate >= command.lastDay);
  const days = [
    contracts.length > 0 ? payoffOf(command, service, contracts).endDate : undefined,
    contracts.length < begun.length ? lastHours?.endDate : undefined,
  ];
  return days.reduce<IsoDate>((latest, day = '') => (day > latest ? day : latest), command.lastDay);
}
