import { FREQUENCIES } from '@pecan/district';
import { printedDate, printedRate, printedSchoolYear } from '@pecan/kernel';
import type { Form, FormField, FormPart } from '@pecan/reporting';
import { addressOf, contractAmountOf, contractOf, isSalaried, type Job, nameOf } from '@pecan/staff';
import { costOf, payOf, sharesOf } from '../reports/amounts';
import { itemsOf } from './paycheck-items';
import type { Simulation, SimulationAsked } from './simulate';

const PROPOSED = 'This is proposed pay, which has not been entered in the payroll. Taxes and deductions are estimates.';
const ON_FILE = 'This is the pay that is on file for the school year. Taxes and deductions are estimates.';

const money = (name: string, total = true) => ({ name, type: 'money', total }) as const;

function jobPart(job: Job, { names }: Simulation, { includeDays }: SimulationAsked): FormPart {
  const contract = isSalaried(job) ? contractOf(job) : undefined;
  const hasSteps = job.salaryConcept !== 'Midpoint';
  const fields: FormField[] = [
    { label: 'Begin Date', type: 'date', value: job.beginDate },
    { label: 'End Date', type: 'date', value: job.endDate },
    { label: 'Pay Grade', value: job.grade },
    { label: 'Pay Step', value: hasSteps ? job.step : undefined },
    { label: 'Pay Schedule', value: hasSteps ? job.schedule : undefined },
    { label: 'Days Employed', value: includeDays ? job.daysEmployed : undefined },
    { label: 'Days in Contract', value: includeDays && contract ? (job.contractDays ?? job.daysEmployed) : undefined },
    { label: 'Annual Salary', type: 'money', value: contract && job.annualSalary },
    { label: 'Contract Amount', type: 'money', value: contract && contractAmountOf(job) },
    { label: 'Payments', value: contract && job.annualPayments },
    { label: 'Pay Rate', type: 'money', value: contract?.payRate },
    {
      label: job.payType === 3 ? 'Hourly Rate' : 'Daily Rate',
      value: contract?.dailyRate ?? printedRate(job.rate ?? '0'),
    },
  ];
  const title = `Job: ${job.job} ${names.jobs.get(job.job)?.description ?? ''}`;
  return { kind: 'fields', title, fields: fields.filter(({ value }) => value !== undefined), across: 6 };
}

function paycheckPart(simulation: Simulation): FormPart {
  const { onFile, simulated } = simulation;
  const sides = onFile === simulated ? ['Amount'] : ['On File', 'Proposed', 'Difference'];
  return {
    kind: 'table',
    title: simulated.payDate ? `Paycheck of ${printedDate(simulated.payDate)}` : 'Paycheck',
    columns: [{ name: 'Item', type: 'text' }, ...sides.map((name) => money(name, false))],
    rows: itemsOf(simulation)
      .filter(({ section }) => section === 'Paycheck')
      .map((one) => [one.item, ...[one.onFile, one.simulated, one.simulated - one.onFile].slice(0, sides.length)]),
  };
}

function budgetPart({ simulated }: Simulation): FormPart {
  return {
    kind: 'table',
    title: 'Budget',
    total: 'Total',
    columns: [{ name: 'Account Code', type: 'account' }, money('Pay'), money('Benefits'), money('Total Cost')],
    rows: sharesOf(simulated.cost).map((share) => [
      share.account,
      payOf(share),
      costOf(share) - payOf(share),
      costOf(share),
    ]),
  };
}

/** The page that an employee and the district sign. */
export function addendumOf(simulation: Simulation, asked: SimulationAsked): Form {
  const { person, prospect, contact, duties, names, simulated } = simulation;
  const { street = '', place = '' } = addressOf(person);
  const personal = [
    { label: 'Name', value: nameOf(person) },
    { label: 'Address', value: [street, place] },
    { label: 'Primary Campus', value: person.primaryCampus },
    { label: 'Paid', value: FREQUENCIES[person.frequency].name },
  ];
  const emergency = contact
    ? [
        { label: 'Name', value: contact.name },
        { label: 'Relationship', value: contact.relationship },
        { label: 'Phone', value: contact.phone },
      ]
    : [];
  return {
    key: person.employee,
    about: `Addendum · ${nameOf(person)} · Emp Nbr ${person.employee} · School Year ${printedSchoolYear(prospect.schoolYear)}`,
    parts: [
      { kind: 'fields', fields: personal, across: 4 },
      { kind: 'fields', title: 'Emergency Contact', fields: emergency, across: 4 },
      ...simulation.jobs.map((job) => jobPart(job, simulation, asked)),
      {
        kind: 'table',
        title: 'Extra Duty',
        total: 'Total',
        columns: [{ name: 'Duty', type: 'text' }, { name: 'Payments', type: 'count' }, money('Annual Amount')],
        rows: duties.map(({ code, payments, annualAmount }) => [
          `${code} ${names.duties.get(code)?.description ?? ''}`,
          payments,
          annualAmount,
        ]),
      },
      paycheckPart(simulation),
      ...(asked.includeBudget ? [budgetPart(simulation)] : []),
      { kind: 'text', title: 'Notes', paragraphs: simulated.notes },
      {
        kind: 'signature',
        statement: simulated === simulation.onFile ? ON_FILE : PROPOSED,
        labels: ['Employee signature', 'Date', 'Approved by', 'Date'],
      },
    ],
  };
}
