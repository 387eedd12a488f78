import { type Cents, dividedBy, type IsoDate, plainMoney, present } from '@pecan/kernel';
import { isBoundByMinimum } from '@pecan/trs';
import type { SchoolCalendar } from './calendar';
import { DUTIES } from './district-tables';
import { STREETS, TOWN } from './names';
import { chanceOf, isSalaried, isSubstitute, type Person } from './people';
import { accountOf, calendarOf, payOnStep, POSITIONS, STIPENDS } from './positions';
import type { Cells, Files } from './uploads';

const STATE = { topStep: 20, days: 187 };

export const keyOf = ({ employee }: Person): Cells => ({ 'Emp Nbr': employee });
const jobKeyOf = (person: Person): Cells => ({ ...keyOf(person), 'Job Code': person.position.job });

const employedOn = ({ hiredOn, years }: Person, { year }: SchoolCalendar): IsoDate =>
  hiredOn ?? `${year - 1 - years}-08-01`;

/** What a new employee's forms say. */
export function employeeOf(person: Person, calendar: SchoolCalendar): Cells {
  const { employee, firstName, lastName, campus, position, years } = person;
  const random = chanceOf('employee', employee);
  const day = (): string => `${String(random.between(1, 12)).padStart(2, '0')}-${random.between(10, 28)}`;
  const mailbox = `${firstName}.${lastName}`.normalize('NFD').replace(/[^A-Za-z.]/g, '');
  const filingStatus = random.weighted({ M: 5, S: 4, H: 1 });
  return {
    ...{ ...keyOf(person), 'Last Name': lastName, 'First Name': firstName, Sex: person.sex },
    // No SSN begins with 9, and no ITIN has a group below 50.
    SSN: `900-${random.between(10, 49)}-${employee.slice(2)}`,
    'Birth Date': `${calendar.year - years - random.between(24, 38)}-${day()}`,
    ...{ Address: `${random.between(100, 4999)} ${random.pick(STREETS)}`, ...TOWN },
    ...{ Email: `${mailbox.toLowerCase()}@example.org`, 'Extract ID': position.extractId },
    ...{ Frequency: position.frequency, 'Pay Campus': campus, 'Primary Campus': campus },
    // TRS stands in for Social Security, and for substitutes the FICA alternative does.
    'FICA Eligibility': 'M',
    ...(isSubstitute(person)
      ? { 'Employee Status': 6, 'TRS Status': 3 }
      : {
          'Employee Status': position.payType === 1 ? 1 : 2,
          'TRS Status': 1,
          'TRS Begin Date': employedOn(person, calendar),
        }),
    'Filing Status': filingStatus,
    'Dependents Amt': filingStatus === 'S' ? 0 : 2000 * random.between(0, 2),
  };
}

const stateStepOf = ({ position, years }: Person): number | undefined =>
  position.payType === 1 && isBoundByMinimum(position.trsPosition) ? Math.min(years, STATE.topStep) : undefined;

/** A job, without what its calendar and its salary table can give. */
export function placementOf(person: Person): Cells {
  const { position, step, pay } = person;
  const amount = { [isSalaried(person) ? 'Annual Salary' : 'Rate']: plainMoney(pay) };
  return {
    ...{ 'Job Code': position.job, 'Pay Type': position.payType, 'WC Code': position.workersComp },
    ...{ Calendar: calendarOf(position), 'Pay Grade': position.grade, 'Hours per Day': position.hoursPerDay },
    ...(step === undefined ? { 'Salary Concept': position.grade && 'Midpoint', ...amount } : { 'Pay Step': step }),
    ...(isSalaried(person) ? { 'Accrual Code': position.calendar, 'State Step': stateStepOf(person) } : {}),
  };
}

/** The year's step is what is paid, but for two slips that the salary verification finds. */
function payOf({ position, place, step = 0, pay }: Person): Cents {
  if (position === POSITIONS.teacher && place === 17) return payOnStep(position, step - 1);
  return position === POSITIONS.driver && place === 3 ? pay + 50 : pay;
}

function jobOf(person: Person, calendar: SchoolCalendar, stateSalaries: readonly Cents[]): Cells {
  const { position } = person;
  const days = calendar.dutyDays[calendarOf(position)];
  // Even a job that begins in July is first paid in September.
  const job = { ...keyOf(person), ...placementOf(person), Primary: 'Y', 'TRS Year': 'N', 'Days Employed': days.length };
  if (!isSalaried(person)) return { ...job, 'Begin Date': calendar.hourlyBegin, Rate: plainMoney(payOf(person)) };
  const stateStep = stateStepOf(person);
  const minimum = (step: number): Cents =>
    dividedBy(present(stateSalaries[step], 'a state step') * days.length, STATE.days);
  return {
    ...{ ...job, 'Begin Date': days[0], 'End Date': days.at(-1) },
    'Annual Salary': plainMoney(payOf(person)),
    'Annual Payments': calendar.paydaysOf(position.frequency).length,
    'State Min Salary': stateStep === undefined ? undefined : plainMoney(minimum(stateStep)),
  };
}

function stipendsOf(person: Person, year: number): Cells[] {
  if (person.position !== POSITIONS.teacher || person.place % 8 !== 1) return [];
  const account = accountOf(STIPENDS, person.campus, year);
  return [
    {
      ...keyOf(person),
      'Extra Duty Code': DUTIES.coaching,
      'Annual Amount': 5400,
      Payments: 12,
      'Account Code': account,
    },
  ];
}

/** The contract of someone who is on the staff when the year opens. */
export function staffRecords(person: Person, calendar: SchoolCalendar, stateSalaries: readonly Cents[]): Files {
  return {
    employees: [
      { ...employeeOf(person, calendar), 'Pay Status': 'Active', 'Employment Date': employedOn(person, calendar) },
    ],
    jobs: [jobOf(person, calendar, stateSalaries)],
    distributions: person.funding.map(([account, Percent]) => ({
      ...jobKeyOf(person),
      'Account Code': accountOf(account, person.campus, calendar.year),
      Percent,
    })),
    'extra-duty': stipendsOf(person, calendar.year),
  };
}
