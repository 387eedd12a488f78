import { sumOf } from '@pecan/kernel';
import { TOWN } from './names';
import type { Files } from './uploads';

/** The first is the district's own. */
export const BANKS = [
  'Bluebonnet State Bank',
  'Caliche County Credit Union',
  'Windmill National Bank',
  'Agarita Savings',
];

/** For the banks above, from 1. It passes the check digit, and no real bank's number begins with 99. */
export function routingNumber(bank: number): string {
  const digits = `9911${String(bank).padStart(4, '0')}`;
  const weighted = sumOf([3, 7, 1, 3, 7, 1, 3, 7].entries(), ([at, weight]) => weight * Number(digits[at]));
  return `${digits}${(10 - (weighted % 10)) % 10}`;
}

export const DEDUCTIONS = {
  creditUnion: '004',
  dues: '006',
  dental: '015',
  health: '025',
  annuity: '030',
  ficaAlternative: '035',
  life: '054',
  childSupport: '070',
  studentLoan: '072',
};
export const INSURER = 'LIMES';

const VENDORS = {
  '10010': 'Caliche County Credit Union',
  '10020': 'Hill Country Educators Association',
  '10030': 'Limestone Mutual Insurance',
  '10040': 'Mockingbird Retirement Plans',
  '10050': 'Child Support Disbursement Unit',
  '10060': 'Prairie Student Loan Servicing',
};

// prettier-ignore
const CODES = [
  { 'Deduction Code': DEDUCTIONS.creditUnion, Description: 'Credit Union', Type: 'CU', 'Vendor Nbr': '10010' },
  { 'Deduction Code': DEDUCTIONS.dues, Description: 'Association Dues', Type: 'UD', 'Vendor Nbr': '10020' },
  { 'Deduction Code': DEDUCTIONS.dental, Description: 'Dental', Type: 'HI', 'Vendor Nbr': '10030' },
  { 'Deduction Code': DEDUCTIONS.health, Description: 'ActiveCare Primary', Type: 'AC', 'Vendor Nbr': '10030' },
  { 'Deduction Code': DEDUCTIONS.annuity, Description: '403(b) Annuity', Type: 'AN', 'Vendor Nbr': '10040' },
  { 'Deduction Code': DEDUCTIONS.ficaAlternative, Description: 'FICA Alternative', Type: 'D1', 'FICA Alternative': 'Y', 'Vendor Nbr': '10040' },
  { 'Deduction Code': DEDUCTIONS.life, Description: 'Group Life', Type: 'LI', 'Vendor Nbr': '10030' },
  { 'Deduction Code': DEDUCTIONS.childSupport, Description: 'Child Support', Type: 'M1', Garnishment: 'Child Support', 'Vendor Nbr': '10050' },
  { 'Deduction Code': DEDUCTIONS.studentLoan, Description: 'Student Loan', Type: 'M1', Garnishment: 'Student Loan', 'Vendor Nbr': '10060' },
];

/** Where the money goes: net pay to banks, and deductions to vendors. */
export const PAYEE_TABLES: Files = {
  banks: BANKS.map((Name, at) => ({
    'Routing Nbr': routingNumber(at + 1),
    Name,
    Address: `${at + 1}00 Main St`,
    ...TOWN,
  })),
  vendors: Object.entries(VENDORS).map(([number, Name]) => ({
    'Vendor Nbr': number,
    Name,
    Address: `PO Box ${number.slice(-2)}`,
    ...TOWN,
  })),
  'deduction-codes': CODES,
  'insurance-companies': [{ 'Insurance Company': INSURER, 'Company Name': VENDORS[10030], 'Group Nbr': 'G-99903' }],
};
