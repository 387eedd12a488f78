import { asImport, type Importer } from '@pecan/importing';
import { defaulted, invalidInput, optional, printedDate, required, types } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { employeeColumn, employees, isSalaried, type Job, jobs } from '@pecan/staff';
import { minimumFromTables, payFromTables } from '../salaries/fill';
import { SalaryTables } from '../salaries/salary-tables';
import { Amendment } from './amendment';
import { accountsInput, givenOf, mayGive, placementInputs, standingInputs, termInputs } from './inputs';
import { respread } from './respread';
import { Service } from './service';

const personInputs = { ...mayGive(employees, ['payStatus']), ...standingInputs };
const which = mayGive(jobs, ['job', 'schoolYear']);

const ChangeEmployee = taking({
  employee: employeeColumn,
  effectiveDate: required('Effective Date', types.date, 'payrolls whose period ends before it keep the old values'),
  job: { ...which.job, help: 'blank is the primary job' },
  schoolYear: { ...which.schoolYear, help: 'blank is the newest that has begun' },
  ...termInputs,
  daysWorked: optional('Days Worked', types.decimal(2, 366), "before the Effective Date; blank counts the calendar's"),
  catchUp: defaulted('Catch Up', types.yesNo, false, 'pay what a late raise has missed at once, and not spread out'),
  accounts: accountsInput,
  ...personInputs,
});
type ChangeEmployee = InstanceType<typeof ChangeEmployee>;

export function changeCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'staff change',
    description: 'Change pay, campus, W-4, TRS status or accounts from a date; a new salary re-spreads the contract',
    input: ChangeEmployee,
    needs: 'change staff',
    argument: 'employee',
    async draft(command, { snapshot }) {
      const { employee, effectiveDate: from, accounts } = command;
      const service = await Service.load(snapshot, employee);
      const [standing, terms] = [givenOf(personInputs, command), givenOf(termInputs, command)];
      const isOfJob = accounts !== undefined || Object.keys(terms).length > 0;
      if (!isOfJob && Object.keys(standing).length === 0)
        throw invalidInput([
          { place: 'Effective Date', message: 'Nothing is named to change on that day. Give a new value.' },
        ]);

      const amendment = new Amendment(employee, service.earlier);
      amendment.reviseEmployee(service.person, { from, dated: standing });
      let words: string | undefined;
      if (isOfJob) {
        const stored = service.jobNamed(command.job, command.schoolYear, from);
        words = changeJob(amendment, service, stored, command, await SalaryTables.load(snapshot));
        if (accounts) amendment.distribute(stored, accounts, from, service.distributionOf(stored));
      }
      if (words === undefined && (command.catchUp || command.daysWorked !== undefined)) {
        const place = command.catchUp ? 'Catch Up' : 'Days Worked';
        throw invalidInput([{ place, message: "This goes with a change of a contract's salary. Leave it out." }]);
      }
      const posted = service.schedule.past.find(({ endDate }) => endDate >= from);
      if (posted && words === undefined) {
        const cause = `The payroll of ${printedDate(posted.payDate)} is past, and its checks stay as they are.`;
        amendment.warn(
          'CHANGE_AFTER_PAYROLL',
          `${cause} To apply this to one, void it and reissue it with --recalculate.`,
        );
      }
      const summary = `Change of employee ${employee} from ${printedDate(from)}${words ? `: ${words}` : ''}`;
      return { ...amendment.drafted(summary), effective: from };
    },
  });
}

/** Says how the contract is paid from now on, if that changes. */
function changeJob(
  amendment: Amendment,
  service: Service,
  stored: Job,
  command: ChangeEmployee,
  tables: SalaryTables,
): string | undefined {
  const { effectiveDate: from, daysWorked, catchUp } = command;
  const held = service.earlier.jobOn(stored, from);
  refuseOtherKindOfPay(held, command);
  const terms = withTables(held, command, service, tables);
  const { annualSalary = held.annualSalary } = terms;
  const isLaterOnFile = terms.annualSalary !== undefined && stored.annualSalary !== held.annualSalary;
  if (!isSalaried(held) || annualSalary === undefined || (annualSalary === held.annualSalary && !isLaterOnFile)) {
    amendment.reviseJob(stored, { from, dated: terms });
    return undefined;
  }
  const job = { ...held, calendar: terms.calendar ?? held.calendar };
  const contract = respread(service, stored, job, { annualSalary, from, daysWorked, catchUp });
  amendment.reviseJob(stored, { from, dated: { ...terms, ...contract.terms } });
  if (held.dockRate !== undefined && terms.dockRate === undefined)
    amendment.warn(
      'DOCK_RATE_KEPT',
      `Job ${held.job} keeps its own Dock Rate of ${held.dockRate}. Change it if it follows the salary.`,
    );
  return contract.words;
}

function refuseOtherKindOfPay(job: Job, { annualSalary, rate }: ChangeEmployee): void {
  const [place, other, given] = isSalaried(job)
    ? ['Rate', 'Annual Salary', rate]
    : ['Annual Salary', 'Rate', annualSalary];
  const message = `Job ${job.job} has pay type ${job.payType}, which does not use it. Give the ${other}.`;
  if (given !== undefined) throw invalidInput([{ place, message }]);
}

function withTables(held: Job, command: ChangeEmployee, service: Service, tables: SalaryTables): Partial<Job> {
  const terms = givenOf(termInputs, command);
  const job = { ...held, ...terms };
  const holder = {
    percentDay: command.percentDay ?? service.earlier.employeeOn(service.person, command.effectiveDate).percentDay,
  };
  const isPlacedAnew = Object.keys(givenOf(placementInputs, command)).length > 0;
  const hasAmount = (isSalaried(job) ? terms.annualSalary : terms.rate) !== undefined;
  const movesMinimum = (terms.stateStep ?? terms.stateMinimumDays ?? terms.percentAssigned) !== undefined;
  const stateMinimum = terms.stateMinimum ?? (movesMinimum ? minimumFromTables(tables, job, holder) : undefined);
  return {
    ...terms,
    ...(isPlacedAnew && !hasAmount ? payFromTables(tables, job, holder) : {}),
    ...(stateMinimum === undefined ? {} : { stateMinimum }),
  };
}
