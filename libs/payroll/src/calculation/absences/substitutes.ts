import { type AccountCode, accountFrom, accountParts, type Cents, present, printedDate } from '@pecan/kernel';
import type { SubstituteRate, SubstituteTransmittal } from '@pecan/leave';
import { distribute } from '@pecan/staff';
import type { JobFile } from '../inputs';
import { chargeable, jobCoded, primaryJob, sharesOf } from '../jobs';
import type { Substitution } from '../leave-inputs';
import type { Timesheet } from '../timesheet';

export interface Substituted {
  readonly entry: SubstituteTransmittal;
  readonly rate: SubstituteRate;
  readonly from: JobFile;
}

/** FASRG: 6112 pays substitutes for professional staff, and 6122 those for support staff. */
function substituteAccount(salaryAccount: AccountCode): AccountCode {
  const parts = accountParts(salaryAccount);
  return accountFrom({ ...parts, object: parts.object.startsWith('612') ? '6122' : '6112' });
}

export function addSubstitutions(sheet: Timesheet): Substituted[] {
  const { file, setting } = sheet;
  return file.substitutions.map((substitution) => {
    const { entry } = substitution;
    const rate = present(setting.tables.substituteRates.get(entry.subType, entry.time), 'a substitute rate');
    const from = entry.job ? jobCoded(entry.job, file, setting) : primaryJob(file, setting);
    const facts = { date: entry.leaveDate, absent: entry.absent };
    for (const [account, cents] of charges(sheet, substitution, rate.amount, from))
      sheet.pay.push({ kind: 'unitPay', cents, from, account, facts });
    sheet.units.push({ kind: 'regularDays', amount: rate.subUnits, job: from.job.job, ...facts });
    return { entry, rate, from };
  });
}

function charges(
  sheet: Timesheet,
  { entry, distribution }: Substitution,
  cents: Cents,
  from: JobFile,
): [AccountCode, Cents][] {
  const { setting } = sheet;
  if (entry.account) return [[chargeable(entry.account, setting), cents]];
  if (distribution) {
    return distribute(cents, distribution).map(([salary, share]) => {
      const account = substituteAccount(salary);
      // One that the chart lacks is opened with the journal, as a benefit's account is.
      return [setting.tables.accounts.get(account) ? chargeable(account, setting) : account, share];
    });
  }
  if (entry.chargeAbsent) {
    const cause = `Employee ${entry.absent} has no primary job with a distribution on ${printedDate(entry.leaveDate)}`;
    sheet.warn('ABSENT_NOT_CHARGED', `${cause}, so the substitute's own accounts are charged.`);
  }
  return sharesOf(cents, from, setting);
}
