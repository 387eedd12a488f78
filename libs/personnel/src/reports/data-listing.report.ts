import { printedDate, printedSchoolYear } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { defineReport, type Detail } from '@pecan/reporting';
import { addressOf, campusColumns, staffColumns } from '@pecan/staff';
import { percentDayOf } from '../days-employed/table';
import { loadByEmployee } from '../personnel-file';
import { auxiliaryRoles, responsibilities } from '../records/assignments';
import type { Dated } from '../records/columns';
import { certifications } from '../records/credentials';
import * as shared from './columns';
import { ofDemographics, ofEmployment, ofExperience, ofPerson } from './columns';
import { loadRestrictedFiles, personnelParameters } from './restriction';

const joined = (...parts: (string | undefined)[]): string | undefined => parts.filter(Boolean).join(', ') || undefined;

const during = ({ beginDate, endDate }: Dated): string =>
  endDate ? `${printedDate(beginDate)} to ${printedDate(endDate)}` : `from ${printedDate(beginDate)}`;

const listed = (label: string, texts: readonly (string | undefined)[]): Detail => ({
  label,
  items: texts.flatMap((text) => (text ? { text } : [])),
});

export const employeeDataListing = defineReport({
  code: 'HRS1250',
  title: 'Employee Data Listing',
  description: "All of each employee's personnel file: demographics, employment, TRS, W-4, jobs and credentials",
  needs: 'read staff',
  rowName: 'employee',
  parameters: personnelParameters,
  async rows(snapshot, parameters) {
    const own = { employee: parameters.employee };
    const duties = await loadByEmployee(snapshot, responsibilities, own);
    const roles = await loadByEmployee(snapshot, auxiliaryRoles, own);
    const certificates = await loadByEmployee(snapshot, certifications, own);
    return (await loadRestrictedFiles(snapshot, parameters)).map((file) => {
      const { employee, person, emergencyContact: contact } = file;
      const { street, place } = addressOf(person, 'alternate');
      return {
        ...file,
        alternate: person.alternateAddress && joined(street, place),
        contact: joined(
          contact?.name,
          contact?.relationship,
          contact?.phone,
          contact?.extension && `ext. ${contact.extension}`,
          contact?.notes,
        ),
        ...{ duties: duties(employee), roles: roles(employee), certificates: certificates(employee) },
      };
    });
  },
  identity: ['Emp Nbr'],
  columns: [
    ...staffColumns,
    { name: 'SSN', type: 'code', value: ({ person }) => person.ssn && masked(person.ssn) },
    ...[ofPerson('birthDate', 'date'), ofPerson('sex', 'code'), ofDemographics('formerName', 'text')],
    ...[ofDemographics('hispanic', 'code'), ofDemographics('races', 'code')],
    ...shared.contactColumns,
    { name: 'Alternate Address', type: 'text', value: (row) => row.alternate },
    ...(['cellPhone', 'workPhone', 'workExtension'] as const).map((field) => ofDemographics(field, 'code')),
    ...[ofPerson('email', 'text'), ofDemographics('homeEmail', 'text')],
    { name: 'Emergency Contact', type: 'text', value: (row) => row.contact },
    ...campusColumns,
    ...[ofPerson('frequency', 'text'), ofPerson('extractId', 'code'), ofEmployment('payDepartment', 'code')],
    ...shared.employmentColumns,
    { name: 'Percent Day Employed', short: '% Day', type: 'count', value: ({ person }) => percentDayOf(person) },
    ...(['employmentType', 'retireeType', 'subType', 'degree'] as const).map((field) => ofEmployment(field, 'text')),
    ofEmployment('retirementDate', 'date', 'Retired'),
    ...shared.experienceColumns,
    ...[ofExperience('priorTeaching', 'count', 'Teaching'), ofExperience('creditableYear', 'code', 'Cred Yr')],
    ...shared.trsColumns,
    ofPerson('earlierTrsDays', 'count'),
    ...[ofPerson('fica', 'text', 'FICA'), ofPerson('w4Form', 'code'), ofPerson('filingStatus', 'text')],
    ...(['multipleJobs', 'taxExempt'] as const).map((field) => ofPerson(field, 'code')),
    ...(['exemptions', 'children', 'otherDependents'] as const).map((field) => ofPerson(field, 'count')),
    ...(['dependents', 'otherExemptions', 'otherIncome', 'otherDeductions', 'extraWithholding'] as const).map((field) =>
      ofPerson(field, 'money'),
    ),
    ...shared.primaryJobColumns,
  ],
  stacks: [
    ['Emp Nbr', 'SSN', 'Extract ID'],
    ['Employee Name', 'Address', 'City State ZIP'],
    ['Birth Date', 'Telephone', 'Email'],
    ['Employee Status', 'Employment Type', 'Highest Degree'],
    ['Sex', 'Pay Campus', 'Primary Campus'],
    ['Pay Status', 'Frequency', 'Retirement Date'],
    ['Employment Date', 'Latest Re-Employ Date', 'Termination Date'],
    ['Prof Yrs Total', 'Prof Yrs In District', 'Prior Teaching Yrs'],
    ['Non-Prof Yrs Total', 'Non-Prof Yrs In District', 'Percent Day Employed'],
    ['TRS Status', 'TRS Begin Date', 'End 90 Day Period'],
    ['FICA Eligibility', 'Filing Status', 'Multiple Jobs'],
    ['Dependents Amt', 'Extra Withholding'],
  ],
  details: (row) => [
    listed(
      'Jobs',
      row.jobs.map((job) => joined(`${job.job} ${job.description ?? ''}`, during(job))),
    ),
    listed('Alternate', [row.alternate]),
    listed('Emergency', [row.contact]),
    listed(
      'Certificates',
      row.certificates.map((own) => joined(own.certificate, own.type, during(own))),
    ),
    listed(
      'Specialties',
      row.specialties.map(({ code, description = '' }) => `${code} ${description}`),
    ),
    listed(
      'Aux. roles',
      row.roles.map((own) => joined(own.role, during(own))),
    ),
    listed(
      'Responsible',
      row.duties.map((own) =>
        joined(printedSchoolYear(own.schoolYear), `campus ${own.campus}`, own.classification, own.service, during(own)),
      ),
    ),
  ],
});
