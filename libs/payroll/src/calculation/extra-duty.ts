import { present } from '@pecan/kernel';
import { chargeable, primaryJob } from './jobs';
import type { Timesheet } from './timesheet';

const DUTY_KINDS = { G: 'extraDuty', S: 'extraDuty', B: 'taxableAllowance', T: 'nonTaxableAllowance' } as const;

export function addExtraDuty(sheet: Timesheet): void {
  for (const { code, rows } of sheet.file.extraDuty) {
    const duty = present(sheet.setting.tables.extraDutyCodes.get(code), `extra duty code ${code}`);
    const from = primaryJob(sheet.file, sheet.setting);
    const kind = DUTY_KINDS[duty.type];
    for (const { amount, account } of rows) {
      if (account) sheet.pay.push({ kind, cents: amount, from, account: chargeable(account, sheet.setting), duty });
      else sheet.add(kind, amount, from, { duty });
    }
  }
}
