import { printedSchoolYear } from '@pecan/kernel';
import type { Form, FormField, FormPart } from '@pecan/reporting';
import { addressOf, nameOf } from '@pecan/staff';
import { phoneOf } from '../personnel-file';
import { JOB, PERSONAL, SALARY, type SheetField } from './fields';
import { listOf, type ListSection } from './lists';
import { includes, type SheetParameters } from './parameters';
import type { SalaryFile, Terms } from './salary-file';

const ORIGINAL_STATEMENT =
  'I have checked the pay shown here, and it is right. This sheet goes with my contract and replaces any earlier figures.';

function fieldsOf<From>(fields: readonly SheetField<From>[], from: From, asked: SheetParameters): FormField[] {
  return fields
    .filter(({ isAsked }) => isAsked?.(asked) ?? true)
    .map((field) => ({ label: field.short ?? field.name, type: field.type, value: field.value(from) }));
}

function personalParts(file: SalaryFile): FormPart[] {
  const { street = '', place = '' } = addressOf(file.person);
  const contact = [
    { label: 'Name', value: nameOf(file.person) },
    { label: 'Address', value: [street, place] },
    { label: 'Phone', value: phoneOf(file) },
    { label: 'Work Email', value: file.person.email },
  ];
  return [
    { kind: 'fields', fields: contact, across: contact.length },
    { kind: 'fields', fields: fieldsOf(PERSONAL, file, file.asked), across: 7 },
  ];
}

/** A job's block leaves out what the job does not have, such as a bus driver's contract. */
function jobParts(terms: Terms, asked: SheetParameters): FormPart[] {
  const { job, description = '' } = terms.job;
  return (['Job', 'Salary'] as const)
    .filter((section) => includes(asked, section))
    .map((section) => ({
      kind: 'fields',
      title: `${section}: ${job} ${description}`,
      fields: fieldsOf(section === 'Job' ? JOB : SALARY, terms, asked).filter(({ value }) => value !== undefined),
      across: 8,
    }));
}

function signatureParts({ signature, newStatement }: SheetParameters): FormPart[] {
  const statement = signature === 'New' ? newStatement : ORIGINAL_STATEMENT;
  return signature === 'None' ? [] : [{ kind: 'signature', statement, labels: ['Employee signature', 'Date'] }];
}

export function salarySheet(file: SalaryFile): Form {
  const { employee, person, schoolYear, asked } = file;
  const tables = (...sections: ListSection[]): FormPart[] =>
    sections.map((section) => ({ kind: 'table', ...listOf(file, section) }));
  return {
    key: employee,
    about: `${nameOf(person)} · Emp Nbr ${employee} · School Year ${printedSchoolYear(schoolYear)}`,
    parts: [
      ...personalParts(file),
      ...tables('Emergency Contact'),
      ...file.terms.flatMap((terms) => jobParts(terms, asked)),
      {
        kind: 'columns',
        columns: [
          tables('Budget', 'Deduction', 'Specialty Area'),
          tables('Miscellaneous Pay', 'XTRA Duty', 'Leave', 'Bank'),
        ],
      },
      ...signatureParts(asked),
    ],
  };
}
