import { asImport, type Importer } from '@pecan/importing';
import { counted, dividedBy, exact, invalidInput, printedDate, printedMoney, Refusal } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { contractAmountOf, contractOf, employeeColumn, employees, isSalaried, type Job, jobs } from '@pecan/staff';
import { Amendment } from './amendment';
import { revalued } from './contract-terms';
import { accountsInput, givenOf, mayGive, standingInputs } from './inputs';
import { jobInWords, newJob, newJobInputs } from './new-job';
import { Service } from './service';

const personInputs = { ...mayGive(employees, ['frequency']), ...standingInputs };

const RehireEmployee = taking({
  employee: employeeColumn,
  ...newJobInputs,
  accounts: { ...accountsInput, help: 'blank keeps those that the job code last had' },
  ...personInputs,
});

export function rehireCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'staff rehire',
    description: 'Bring back someone who left, under their old number and with their totals and leave',
    input: RehireEmployee,
    needs: 'change staff',
    argument: 'employee',
    async draft(command, { snapshot }) {
      const { employee, beginDate: from } = command;
      const service = await Service.load(snapshot, employee);
      refuseUnlessGone(service, from);
      const standing = givenOf(personInputs, command);
      const job = await newJob(command, { ...service.person, ...standing }, snapshot);

      const amendment = new Amendment(employee, service.earlier);
      const gone = { terminationDate: undefined, terminationReason: undefined, employeeStatus: undefined };
      amendment.reviseEmployee(service.person, {
        from,
        dated: { ...gone, payStatus: 'Active', reEmploymentDate: from, ...standing },
      });
      const thatYear = service.jobs.filter(({ schoolYear }) => schoolYear === job.schoolYear);
      const same = thatYear.find((held) => held.job === job.job);
      for (const other of thatYear.filter((held) => held.primary && held !== same))
        amendment.reviseJob(other, { from, dated: { primary: false } });
      if (!same) amendment.rows.change(jobs, job);
      const words = same ? resume(amendment, service, same, job) : jobInWords(job);

      const before = service.jobs.findLast((held) => held.job === job.job && service.distributionOf(held));
      const shares = command.accounts ?? (before && service.distributionOf(before)?.rows);
      if (!shares)
        throw invalidInput([
          { place: 'Accounts', message: `Job ${job.job} is new to this employee. Give its accounts.` },
        ]);
      amendment.distribute(job, shares, from, service.distributionOf(job));
      return amendment.drafted(`Rehire of employee ${employee} for ${words}`);
    },
  });
}

function refuseUnlessGone({ person: { employee, terminationDate } }: Service, from: string): void {
  if (terminationDate === undefined) {
    const remedy = 'For someone back from leave, make the Pay Status Active with staff change.';
    throw new Refusal('NOT_TERMINATED', `Employee ${employee} has no Termination Date. ${remedy}`);
  }
  if (from <= terminationDate)
    throw invalidInput([
      { place: 'Begin Date', message: `The last day employed was ${printedDate(terminationDate)}. Give a later one.` },
    ]);
}

/** A school year has one record for a job code, so a second contract is added to the first, with whatever that left. */
function resume(amendment: Amendment, service: Service, old: Job, job: Job): string {
  const from = job.beginDate;
  if (isSalaried(old) ? !isSalaried(job) : old.payType !== job.payType) {
    const message = `Job ${old.job} has pay type ${old.payType} in this school year. Keep it, or use another Job Code.`;
    throw invalidInput([{ place: 'Pay Type', message }]);
  }
  const given = Object.fromEntries(Object.entries(job).filter(([, value]) => value !== undefined)) as Partial<Job>;
  const dates = { endDate: job.endDate, payoffDate: job.payoffDate };
  if (!isSalaried(job)) {
    amendment.reviseJob(old, { from, dated: { ...given, ...dates } });
    return jobInWords(job);
  }
  const earlierDays = old.contractDays ?? old.daysEmployed ?? '0';
  const terms = revalued(old, {
    ...given,
    ...dates,
    ...{ beginDate: old.beginDate, annualPayments: old.annualPayments, rateBegins: from, earlierDays },
    earlierEarnings: contractAmountOf(old),
    contractDays: exact(earlierDays)
      .plus(job.contractDays ?? job.daysEmployed ?? 0)
      .toString(),
    accrualRate: undefined,
    catchUp: undefined,
  });
  const { balance, remainingPayments } = contractOf(
    { ...old, ...terms },
    service.paidAfter(old, ({ endDate }) => endDate < from),
  );
  const payments = Math.max(remainingPayments, contractOf(job).remainingPayments);
  const payRate = dividedBy(Math.max(0, balance), payments);
  // The record's Annual Payments share out its state minimum, and the new contract has other payments than those.
  const stateMinimum =
    job.stateMinimum === undefined
      ? old.stateMinimum
      : dividedBy(job.stateMinimum, payments) * (old.annualPayments ?? 1);
  const addedPayments = (old.addedPayments ?? 0) + payments - remainingPayments;
  amendment.reviseJob(old, { from, dated: { ...terms, payRate, addedPayments, stateMinimum } });
  const carried = balance - contractAmountOf(job);
  if (carried === 0) return jobInWords(job);
  const rest = `${carried < 0 ? 'less' : 'and'} ${printedMoney(Math.abs(carried))} ${carried < 0 ? 'overpaid' : 'unpaid'} before`;
  return `job ${job.job} from ${printedDate(from)}: ${printedMoney(contractAmountOf(job))}, ${rest}, in ${counted(payments, 'payment')} of ${printedMoney(payRate)}`;
}
