import { type District, loadDistrict } from '@pecan/district';
import { asImport, type Importer } from '@pecan/importing';
import { defaulted, invalidInput, optional, present, Refusal, types } from '@pecan/kernel';
import { type CommandDefinition, type Sources, taking } from '@pecan/ledger';
import { bankAccounts, EarlierValues, type Employee, employeeNumber, employees, jobs } from '@pecan/staff';
import { Amendment } from './amendment';
import { accountsInput, givenOf, mayGive, mustGive, standingInputs } from './inputs';
import { jobInWords, newJob, newJobInputs } from './new-job';

const personInputs = {
  ...mustGive(employees, ['lastName', 'firstName']),
  ...mayGive(employees, ['middleName', 'ssn', 'birthDate', 'sex', 'address', 'city', 'state', 'zip', 'email']),
  ...mustGive(employees, ['frequency']),
  ...standingInputs,
  ...mustGive(employees, ['payCampus', 'fica', 'trsStatus']),
  primaryCampus: { ...standingInputs.primaryCampus, help: 'blank is the Pay Campus' },
  trsBeginDate: { ...standingInputs.trsBeginDate, help: 'for status 1: the first membership with any employer' },
};

const HireEmployee = taking({
  employee: optional('Emp Nbr', employeeNumber, 'blank takes the next free one'),
  ...personInputs,
  ...newJobInputs,
  accounts: { ...accountsInput, required: true },
  routingNbr: optional('Routing Nbr', types.routingNumber, 'for direct deposit, like the next three'),
  accountNbr: optional('Account Nbr', types.bankAccountNumber),
  accountType: optional('Account Type', types.choice(['Checking', 'Savings']), 'blank is Checking'),
  prenote: defaulted('Prenote', types.yesNo, false, 'pay by check until the bank has had a prenote'),
});
type HireEmployee = InstanceType<typeof HireEmployee>;

const CAPITALISED = ['lastName', 'firstName', 'middleName', 'address', 'city', 'state'] as const;

export function hireCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'staff hire',
    description: 'Add an employee with a job, its accounts and a direct deposit; a late start prorates the contract',
    input: HireEmployee,
    needs: 'change staff',
    async draft(command, sources) {
      const { snapshot } = sources;
      const district = await loadDistrict(snapshot);
      const staff = await snapshot.find(employees);
      refuseKnown(command, staff, sources);
      const employee = command.employee ?? nextNumber(district, staff);
      const person = givenOf(personInputs, command);
      for (const name of district.uppercaseNames ? CAPITALISED : []) person[name] &&= person[name].toUpperCase();
      const job = await newJob(
        command,
        { employee, frequency: command.frequency, percentDay: command.percentDay },
        snapshot,
      );

      const amendment = new Amendment(employee, await EarlierValues.load(snapshot, [employee]));
      amendment.rows.change(employees, {
        employee,
        payStatus: 'Active',
        primaryCampus: command.payCampus,
        employmentDate: job.beginDate,
        ...person,
      });
      amendment.rows.change(jobs, job);
      amendment.distribute(job, present(command.accounts, 'accounts'), job.beginDate);
      addDeposit(amendment, employee, command);
      return amendment.drafted(`Hire of employee ${employee} for ${jobInWords(job)}`);
    },
    describe: (events) => ({ employee: employees.Saved.in(events)[0]?.after.employee, ...importer.describe?.(events) }),
  });
}

function refuseKnown({ employee, ssn }: HireEmployee, staff: readonly Employee[], sources: Sources): void {
  const sealed = ssn && sources.vault().seal(ssn);
  const known = staff.find((person) => person.employee === employee || (sealed !== undefined && person.ssn === sealed));
  if (!known) return;
  const what = known.employee === employee ? 'is on file already' : 'has this SSN';
  throw new Refusal(
    'ALREADY_ON_FILE',
    `Employee ${known.employee} ${what}. For someone who comes back, use staff rehire.`,
  );
}

function nextNumber({ autoAssignNumber, nextEmployeeNumber }: District, staff: readonly Employee[]): string {
  const taken = new Set(staff.map(({ employee }) => Number(employee)));
  let number = Number(nextEmployeeNumber ?? staff.at(-1)?.employee ?? 1);
  while (taken.has(number)) number++;
  if (autoAssignNumber && number <= 999_999) return employeeNumber.parse(String(number));
  const cause = autoAssignNumber ? 'No higher number is free.' : 'This district does not assign numbers automatically.';
  throw invalidInput([{ place: 'Emp Nbr', message: `${cause} Give one.` }]);
}

function addDeposit(
  amendment: Amendment,
  employee: string,
  { routingNbr, accountNbr, accountType, prenote }: HireEmployee,
): void {
  if (routingNbr && accountNbr) {
    amendment.rows.change(bankAccounts, {
      employee,
      routing: routingNbr,
      number: accountNbr,
      type: accountType ?? 'Checking',
      prenote,
    });
  } else if (routingNbr ?? accountNbr ?? accountType) {
    const message = 'A direct deposit needs both the Routing Nbr and the Account Nbr. Give both, or neither.';
    throw invalidInput([{ place: routingNbr ? 'Account Nbr' : 'Routing Nbr', message }]);
  }
}
