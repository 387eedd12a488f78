import { readFileSync } from 'node:fs';
import { openStores } from '@pecan/app';
import { shippedFile } from '@pecan/kernel';
import { type OpenIdStandIn, startOpenIdProvider } from '../../stand-ins/openid';
import { TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BEA,
  CAL,
  correct,
  DUTY,
  HOURS,
  LEAVE,
  lines,
  mesquiteFiles,
  OCTOBER,
  SEPTEMBER,
} from '../../support/mesquite';
import type { Client, Values } from './client';

export const ROLES = ['admin', 'payroll', 'personnel', 'finance', 'auditor', 'reporting', 'employee'] as const;
export type Role = (typeof ROLES)[number];

export const SEMIMONTHLY = '2025-09-12';
export const PAID = { frequency: 6, payDate: SEPTEMBER };
export const UNPAID = { frequency: 6, payDate: OCTOBER };
/** The commits of `office`. */
export const COMMITS = { imported: 1, september: 2, bankFile: 4, voided: 5 };

/** Every SSN and bank account of `office`, with or without hyphens, and anything as it is stored. */
export const SECRETS = /899-?55-?100\d|00770011223|5566778899001|4433221100|000123456\b|sealed:/;

function ratesOf2024(name: string) {
  const rows = readFileSync(shippedFile('libs', 'rates', 'data', `${name}.csv`), 'utf8').split('\n');
  return [name, lines(...rows.filter((row) => /^(Year|2024),/.test(row)))];
}

function officeFiles(): Record<string, string> {
  return {
    ...mesquiteFiles(),
    ...Object.fromEntries(['tax-rates', 'withholding-tables', 'trs-rates'].map(ratesOf2024)),
    controls: lines('Option,Value', 'Approve Postings,N'),
    deductions: lines('Emp Nbr,Deduction Code,Amount', '1,004,25', '2,004,71.17', '4,004,10'),
    'opening-balances': lines('Emp Nbr,Calendar Year,Gross', '1,2025,1000', '2,2025,7117'),
    'hours-transmittals': lines(HOURS, `${SEMIMONTHLY},4,0720,40,`),
    'extra-duty-transmittals': lines(DUTY, `${SEPTEMBER},2,20,71.17`, `${OCTOBER},1,20,50`, `${OCTOBER},2,20,71.17`),
    'leave-balances': lines('Emp Nbr,Leave Type,Balance', '1,01,2', '2,01,0.5', '4,01,1'),
    'leave-transmittals': lines(LEAVE, `${SEPTEMBER},2,01,09-03-2025,1`, `${OCTOBER},1,01,10-03-2025,1`),
    'accrual-calendars': lines('Accrual Code,Frequency,Pay Date,Days Worked', `B,6,${OCTOBER},22`),
    users: lines(
      'User,Full Name,Email,Emp Nbr',
      ...ROLES.map((role) => `${role},The ${role},${role}@mesquite.example,${role === 'employee' ? ANN : ''}`),
    ),
    roles: lines('User,Role', ...ROLES.map((role) => `${role},${role}`)),
  };
}

/** Imports files as `reworded` makes them. */
export const importer =
  (district: TestDistrict, reworded: (text: string) => string) => (files: Record<string, string>) =>
    district.import(Object.fromEntries(Object.entries(files).map(([file, text]) => [file, reworded(text)])));

/**
 * Mesquite's four people, and a user named after each role; `employee` is Ann. September is paid and sent to the bank,
 * Cal's paycheck is void, and Bea's is void and reissued. `reworded` changes the text of the files.
 */
export async function office(
  dataFolder: string,
  name?: string,
  reworded = (text: string) => text,
  more = {},
  run = {},
) {
  const district = await TestDistrict.open(dataFolder, openStores({ dataFolder, district: name }));
  await importer(district, reworded)({ ...officeFiles(), ...more });
  await district.post(6, SEPTEMBER, run);
  await district.post(5, SEMIMONTHLY);
  await bankFile(district);
  await correct(district, 'void', CAL);
  await correct(district, 'void', BEA);
  await correct(district, 'reissue', BEA);
  return district;
}

/** Turns on the second approval, and asks for one. It gives the request. */
export async function withRequest(district: TestDistrict) {
  await district.import({ controls: lines('Option,Value', 'Approve Postings,Y') });
  return (await district.post(6, OCTOBER)).commit!;
}

/** An identity provider, and the settings of a server that trusts it from behind a proxy. */
export async function singleSignOn(): Promise<[OpenIdStandIn, Record<string, string>]> {
  const provider = await startOpenIdProvider();
  const { issuer, clientId, clientSecret } = provider;
  const env = { PECAN_OIDC_ISSUER: issuer, PECAN_OIDC_CLIENT_ID: clientId, PECAN_OIDC_CLIENT_SECRET: clientSecret };
  return [provider, { ...env, PECAN_URL: 'https://payroll.mesquite.example' }];
}

/** Goes to the provider, and gives the path to which it sends the browser back. */
export async function backFromProvider(client: Client, query?: Values) {
  const { location } = await client.get('/sign-in/openid', query);
  const back = new URL((await fetch(location, { redirect: 'manual' })).headers.get('location')!);
  return back.pathname + back.search;
}
