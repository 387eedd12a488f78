import { PDFDocument } from 'pdf-lib';
import { textOf } from '../../../libs/reporting/src/formats/pdf-text.fixture';
import { deduction, GENERAL, hourly, type Person, SmallDistrict, TITLE_I } from '../../support/small-district';

const [ANN, BEA, CAL] = [{ 'Emp Nbr': '000001' }, { 'Emp Nbr': '000002' }, { 'Emp Nbr': '000003' }];

/** The job is that of the sample in ASCENDER's "First Payroll of the School Year". The person is invented. */
const TEACHER: Person = {
  employee: {
    ...{ 'First Name': 'Ann', 'Last Name': 'Abara', SSN: '900-12-3456', Email: 'ann@creek.example' },
    ...{ Address: '12 Mill Road', City: 'Little Creek', State: 'TX', ZIP: '78000', 'Employment Date': '2000-11-27' },
  },
  jobs: [
    {
      ...{ 'Annual Salary': 61800, 'State Min Salary': 54540, 'State Step': 20, 'Contract Months': 10, 'WC Code': 'A' },
      ...{ 'Pay Grade': '10T', 'Pay Step': 22, 'Pay Schedule': 'B', 'Overtime Eligible': 'N' },
      ...{ 'End Date': '2026-05-29', 'Payoff Date': '2026-08-25', accounts: { [GENERAL]: 75, [TITLE_I]: 25 } },
    },
  ],
  deductions: [
    deduction('WH', 300),
    deduction('HI', 118.98, { 'Employer Amount': 514, 'Cafe 125': 'Y' }),
    deduction('LI', 0, { 'Employer Amount': 0.65 }),
    deduction('UD', 20, { 'Remaining Payments': 10 }),
    deduction('D1', '5%'),
  ],
  'extra-duty': [
    { 'Extra Duty Code': 'G', 'Annual Amount': 2400 },
    { 'Extra Duty Code': 'B', 'Annual Amount': 600 },
  ],
  'leave-balances': [
    { 'Leave Type': '01', Balance: 5 },
    { 'Leave Type': '08', Balance: 109 },
  ],
  'leave-transmittals': [{ 'Leave Type': '08', 'Leave Date': '2026-01-12', Units: 1 }],
  'bank-accounts': [{ 'Routing Nbr': '111000025', 'Account Nbr': '777001561', Type: 'Checking' }],
};

/** Ann teaches. Bea is paid from a midpoint, drives a bus too, and has only a home e-mail. Cal left. Dee has no e-mail. */
export function littleCreek() {
  const midpoint = { 'Pay Grade': 'AD1', 'Pay Step': 7, 'Pay Schedule': 'C', 'Salary Concept': 'Midpoint' };
  const left = { 'Termination Date': '2025-12-19', 'Pay Status': 'Inactive' };
  return SmallDistrict.of(
    [
      TEACHER,
      {
        employee: { 'First Name': 'Bea', 'Last Name': 'Brandt', 'Pay Campus': '002', 'Primary Campus': '002' },
        jobs: [{ 'Annual Salary': 84000, ...midpoint }, hourly(18.5, { 'Days Employed': 170, 'Hours per Day': 2 })],
      },
      {
        employee: { 'First Name': 'Cal', 'Last Name': 'Cruz', Email: 'cal@creek.example', ...left },
        jobs: [{ 'Annual Salary': 47520 }],
      },
      { employee: { 'First Name': 'Dee', 'Last Name': 'Dunn' }, jobs: [] },
    ],
    {
      files: {
        demographics: [
          { ...ANN, 'Home Phone': '555-010-0643', 'Home Email': 'ann@home.example' },
          { ...BEA, 'Home Email': 'bea@home.example' },
          { ...CAL, 'Home Email': 'cal@home.example' },
        ],
        'emergency-contacts': [{ ...ANN, 'Contact Name': 'Obi Abara', Relationship: 'Brother' }],
        'employment-info': [{ ...ANN, 'Highest Degree': 2 }],
        experience: [{ ...ANN, 'Prof Yrs Total': 22, 'Prof Yrs In District': 21 }],
        'specialty-codes': [{ 'Specialty Area': 'BI', Description: 'Bilingual' }],
        'specialty-areas': [{ ...ANN, 'Specialty Area': 'BI', 'Yrs in Specialty': 6 }],
      },
    },
  );
}

/** Each page's text without its spaces, which a PDF need not draw, and all that the file says about itself. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await PDFDocument.load(bytes);
  return { title: pdf.getTitle(), pages: pdf.getPages().map((page) => textOf(page).replace(/\s/g, '')) };
}
