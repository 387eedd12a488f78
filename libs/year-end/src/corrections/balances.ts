import { accrualExpense, expenseYearOf, releaseLines } from '@pecan/accruals';
import { districtOptions, frequency } from '@pecan/district';
import { indexBy, optional, Refusal, types, type Values } from '@pecan/kernel';
import { type ContractToDate, contractsToDate, type Line, withoutZeros } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { Lookup, OPTIONS } from '@pecan/records';
import { employeeNumber, employees } from '@pecan/staff';
import type { Correction } from './correct';

/** Whose accruals an extract takes. */
export const extractInputs = {
  schoolYear: optional('School Year', types.year, "of the contracts; blank is the district's"),
  frequency: optional('Frequency', frequency, 'blank is all'),
  employee: optional('Employee', types.listOf(employeeNumber)),
};

/** Gives the lines that bring a contract's accruals to zero, in each account. */
export async function loadRelease(snapshot: Snapshot): Promise<(contract: ContractToDate) => Line[]> {
  const years = await Lookup.load(snapshot, accrualExpense);
  return ({ job, year, byAccount }) =>
    withoutZeros(
      releaseLines({ job, contractYear: year }, byAccount, (account) => expenseYearOf(account, year, years)),
    );
}

export interface Balance extends Correction {
  readonly contract: ContractToDate;
}

/** Each job that holds an accrual of that school year, with the lines that would clear it. */
export async function loadBalances(
  snapshot: Snapshot,
  year: number,
  { frequency, employee }: { readonly frequency?: number; readonly employee?: readonly string[] } = {},
): Promise<Balance[]> {
  const staff = indexBy(await snapshot.find(employees, { frequency, employee }), (person) => person.employee);
  const release = await loadRelease(snapshot);
  return (await snapshot.find(contractsToDate, { year, employee })).flatMap((contract) => {
    const person = staff.get(contract.employee);
    return person && contract.byAccount
      ? {
          employee: person.employee,
          frequency: person.frequency,
          job: contract.job,
          contract,
          lines: release(contract),
        }
      : [];
  });
}

export async function schoolYearAsked(
  snapshot: Snapshot,
  { schoolYear }: { readonly schoolYear?: number },
): Promise<number> {
  return schoolYear ?? (await snapshot.get(districtOptions, OPTIONS))?.schoolYear ?? 0;
}

/** For a report's heading, which otherwise names the year only when it was asked for. */
export async function yearUnasked(snapshot: Snapshot, asked: { readonly schoolYear?: number }): Promise<string[]> {
  return asked.schoolYear ? [] : [`School Year ${await schoolYearAsked(snapshot, asked)}`];
}

export async function refuseStrangers(
  snapshot: Snapshot,
  { frequency, employee = [] }: Partial<Values<typeof extractInputs>>,
): Promise<void> {
  const known = employee.length > 0 ? await snapshot.find(employees, { frequency, employee }) : [];
  const stranger = employee.find((number) => !known.some((person) => person.employee === number));
  if (stranger)
    throw new Refusal(
      'UNKNOWN_EMPLOYEE',
      `${frequency ? `Frequency ${frequency} has` : 'There is'} no employee ${stranger}. Check the number.`,
    );
}
