import { type AccountMask, accountMask, matchesMask } from '@pecan/district';
import {
  type AccountCode,
  accountParts,
  exact,
  type FieldType,
  inFiscalYear,
  optional,
  printedAccount,
  required,
  types,
  Unreadable,
} from '@pecan/kernel';
import { type Distribution, distributions, extraDuties } from '@pecan/staff';
import type { Changes } from '../changes';
import { plannable } from '../inputs';
import { defineMassUpdate, type Scope } from '../mass-update';
import { loadAccountCheck, recordsOf } from './records';

/** Two accounts that become one share a row. */
function joined(rows: Distribution['rows']): Distribution['rows'] {
  return [...Map.groupBy(rows, (row) => row.account)].map(([account, own]) => ({
    account,
    share: own.reduce((sum, row) => sum.plus(row.share), exact(0)).toString(),
  }));
}

/** Changes the accounts of the selected jobs, and those of their holders' stipends. */
async function recode(scope: Scope, changes: Changes, recoded: (account: AccountCode) => AccountCode): Promise<void> {
  const [shares, duties] = [await recordsOf(distributions, scope), await recordsOf(extraDuties, scope)];
  const check = await loadAccountCheck(scope, changes);
  for (const { person, jobs } of scope.members) {
    const checked = (of: string, old: AccountCode): AccountCode => {
      const account = recoded(old);
      if (account !== old) check(person, of, account);
      return account;
    };
    for (const before of shares.get(person.employee) ?? []) {
      if (!jobs.some(({ job }) => job === before.job)) continue;
      const rows = before.rows.map((row) => ({ ...row, account: checked(`Job ${before.job}`, row.account) }));
      if (rows.some((row, at) => row.account !== before.rows[at]?.account))
        changes.save(person, distributions, before, { ...before, rows: joined(rows) });
    }
    for (const before of duties.get(person.employee) ?? []) {
      const account = before.account && checked(`Extra duty ${before.code}`, before.account);
      changes.save(person, extraDuties, before, { ...before, account });
    }
  }
}

const funds = types.listOf(types.digits(3));

export const updateFiscalYear = defineMassUpdate({
  name: 'fiscal-year',
  title: 'Update the fiscal year',
  description: "Put a group's distributions and stipends on the accounts of another fiscal year",
  isOfJobs: true,
  inputs: {
    fiscalYear: required('Fiscal Year', types.digits(1), 'its last digit, as in an account code'),
    oldFiscalYear: optional('Old Fiscal Year', types.digits(1), 'only the accounts of this one'),
    fund: optional('Fund', funds, 'only these'),
    exceptFund: optional('Except Fund', funds, 'those that keep their year, such as a continued grant'),
    ...plannable,
  },
  work: ({ fiscalYear, oldFiscalYear, fund, exceptFund }, scope, changes) =>
    recode(scope, changes, (account) => {
      const parts = accountParts(account);
      const isOfFund = (fund?.includes(parts.fund) ?? true) && !exceptFund?.includes(parts.fund);
      const isOfYear = (oldFiscalYear ?? parts.fiscalYear) === parts.fiscalYear;
      return isOfFund && isOfYear ? inFiscalYear(account, fiscalYear) : account;
    }),
});

const crossing: FieldType<{ readonly from: AccountMask; readonly to: AccountMask }> = {
  hint: 'old=new',
  show: ({ from, to }) => `${printedAccount(from)}=${printedAccount(to)}`,
  parse(given) {
    const [, from, to] = /^([^=]+)=([^=]+)$/.exec(given) ?? [];
    if (!from || !to) throw new Unreadable('is not an old mask and a new one. Write it like 211-11=224-11.');
    return { from: accountMask.parse(from), to: accountMask.parse(to) };
  },
};

export const crosswalkAccounts = defineMassUpdate({
  name: 'accounts',
  title: 'Account mask crosswalk',
  description: "Change the account codes of a group's distributions and stipends by masks",
  isOfJobs: true,
  inputs: {
    crosswalk: required(
      'Crosswalk',
      types.listOf(crossing),
      'like 211-11=224-11; an X in the new mask keeps the digit, and the first old mask that fits counts',
    ),
    ...plannable,
  },
  async work({ crosswalk }, scope, changes) {
    const unused = new Set(crosswalk);
    await recode(scope, changes, (account) => {
      const found = crosswalk.find(({ from }) => matchesMask(account, from));
      if (!found) return account;
      unused.delete(found);
      return found.to.replace(/X/g, (_, at: number) => account.charAt(at));
    });
    for (const { from } of unused)
      changes.note(
        'MASK_NOT_USED',
        `No account of the selection is left for ${printedAccount(from)} to fit. Check it, and the order of the masks.`,
      );
  },
});
