import type { Importer } from '@pecan/importing';
import type { CommandDefinition } from '@pecan/ledger';
import { checkDaysEmployed } from './days-employed/check-rows';
import { daysEmployedReport } from './days-employed/days-employed.report';
import { keepUpDaysEmployed } from './days-employed/keep-up';
import { daysEmployed } from './days-employed/table';
import { checkCoverage, healthCoverage, insuranceCompanies } from './health/coverage';
import { healthInsuranceCoverage } from './health/health-coverage.report';
import { auxiliaryRoles, responsibilities, warnOfOpenAssignments } from './records/assignments';
import { certifications, specialtyAreas, specialtyCodes } from './records/credentials';
import { demographics, emergencyContacts } from './records/demographics';
import { employmentInfo, experience } from './records/employment-info';
import { checkExtractIds, extractIds } from './records/extract-ids';
import { expiringCertifications } from './reports/certifications.report';
import { employeeDataListing } from './reports/data-listing.report';
import { roster } from './reports/roster.report';
import { employeeVerification } from './reports/verification.report';
import { mailSalaryInformation } from './salary-information/mail-sheets';
import { salaryInformation } from './salary-information/salary-information.report';
import { makeServiceRecords } from './service/make-service-records';
import { serviceRecordReport } from './service/service-record.report';
import { serviceRecords } from './service/service-records';

export { type EmploymentInfo, employmentInfo, RETIREE_TYPES } from './records/employment-info';
export { daysEmployed, type DaysEmployedRow, isReported } from './days-employed/table';
export { auxiliaryRoles, certifications, emergencyContacts, experience, responsibilities, serviceRecords };
export { ofEmployee, phone } from './records/columns';

export const personnelArea = {
  tables: [
    ...[extractIds, specialtyCodes, insuranceCompanies],
    ...[demographics, emergencyContacts, employmentInfo, experience, serviceRecords, daysEmployed],
    ...[responsibilities, auxiliaryRoles, certifications, specialtyAreas, healthCoverage],
  ],
  importRules: [checkExtractIds, checkCoverage, warnOfOpenAssignments, checkDaysEmployed, keepUpDaysEmployed],
  commands: [mailSalaryInformation],
  importing: (importer: Importer): CommandDefinition[] => [makeServiceRecords(importer)],
  reports: [
    roster,
    employeeVerification,
    employeeDataListing,
    salaryInformation,
    healthInsuranceCoverage,
    daysEmployedReport,
    serviceRecordReport,
    expiringCertifications,
  ],
};
