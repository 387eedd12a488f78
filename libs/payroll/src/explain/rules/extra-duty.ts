import { extraDutyCodes } from '@pecan/district';
import { dutiesToDate } from '@pecan/postings';
import type { Table } from '@pecan/records';
import { extraDuties } from '@pecan/staff';
import { DUTY_KINDS, type StipendPayment, stipendPayments } from '../../calculation/extra-duty';
import { primaryJob } from '../../calculation/jobs';
import { extraDutyTransmittals, type NonTrsTransmittal, nonTrsTransmittals } from '../../transmittals';
import { found } from '../recalculation';
import { figure, greater, minus, over, sum, type Term } from '../terms';
import { PLACES, type Rule, type Rules, type Worksheet } from '../worksheet';
import { citeDistribution } from './contracts';
import { numbered } from './hours';

/** The amount of each row of a transmittal. */
export function amountsOn<Row extends object, R extends { readonly rows: readonly Row[] }>(
  sheet: Worksheet,
  table: Table<R>,
  transmittal: (R & { readonly rows: readonly Row[] }) | undefined,
  name: keyof Row & string,
): Term[] {
  const { label } = found(table.columns[name]);
  return (transmittal?.rows ?? []).map((row, at, rows) =>
    figure(sheet.citeRow<Row, R>(table, found(transmittal), row, name, { label: numbered(label, at, rows) })),
  );
}

export function nonTrs(sheet: Worksheet, type: NonTrsTransmittal['type']): Term[] {
  const transmittal = sheet.file.nonTrs.find((entry) => entry.type === type);
  return amountsOn<NonTrsTransmittal['rows'][number], NonTrsTransmittal>(
    sheet,
    nonTrsTransmittals,
    transmittal,
    'amount',
  );
}

const stipendsOf = ({ file, workings, setting }: Worksheet, code: string): StipendPayment[] =>
  stipendPayments(file, workings.earnings.contracts, setting).filter(({ stipend }) => stipend.code === code);

function instalment(sheet: Worksheet, { stipend, toDate }: StipendPayment): Term {
  const key = extraDuties.keyOf(stipend);
  const from = { collection: dutiesToDate, key, totals: toDate, source: `Extra duty ${stipend.code} to date` };
  const paid = sheet.soFar('Paid before this paycheck', from, [...new Set(Object.values(DUTY_KINDS))]);
  const made = sheet.soFar('Payments before this paycheck', from, ['dutyPayments'], 'count');
  const balance = sheet.step('Balance', minus(sheet.read(extraDuties, stipend, 'annualAmount'), paid));
  const left = greater(minus(sheet.read(extraDuties, stipend, 'payments'), made), figure(1));
  return sheet.step('This payment', over(balance, sheet.step('Payments left', left, PLACES.count)));
}

const extraDuty: Rule = (sheet, { kind, code }) => {
  if (!code) {
    sheet.formula = 'What was entered on the non-TRS transmittal for this pay date.';
    return sum(nonTrs(sheet, kind === 'taxableAllowance' ? 'Allowance' : 'Reimbursement'));
  }
  const transmittal = sheet.file.extraDuty.find((entry) => entry.code === code);
  const stipends = stipendsOf(sheet, code);
  sheet.formula = [
    transmittal && 'What was entered on the extra duty transmittal for this pay date.',
    stipends.length > 0 && 'Recurring extra duty pays its balance over the payments that are left.',
  ]
    .filter(Boolean)
    .join(' ');
  const amounts = [
    ...amountsOn<{ amount: number }, NonNullable<typeof transmittal>>(
      sheet,
      extraDutyTransmittals,
      transmittal,
      'amount',
    ),
    ...stipends.map((payment) => instalment(sheet, payment)),
  ];
  const duty = found(sheet.workings.earnings.pay.find((earning) => earning.duty?.code === code)?.duty);
  sheet.cite(extraDutyCodes, duty, 'type');
  if (duty.type === 'B') sheet.notes.push('Type B is taxed, and is not TRS pay.');
  if (duty.type === 'T') sheet.notes.push('Type T is not taxed, and is not TRS pay.');
  if ([...(transmittal?.rows ?? []), ...stipends.map(({ stipend }) => stipend)].some(({ account }) => !account))
    citeDistribution(sheet, primaryJob(sheet.file, sheet.setting));
  return sum(amounts);
};

export const extraDutyRules = {
  extraDuty,
  taxableAllowance: extraDuty,
  nonTaxableAllowance: extraDuty,

  dutyPayments(sheet, { code }) {
    sheet.formula = 'Recurring extra duty counts its payments, so that the last one is its whole balance.';
    const stipends = stipendsOf(sheet, code);
    for (const { stipend } of stipends) sheet.cite(extraDuties, stipend, 'payments');
    return sheet.state('Payments counted now', 'one for each regular paycheck', figure(stipends.length));
  },
} satisfies Rules;
