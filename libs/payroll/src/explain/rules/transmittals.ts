import { districtOptions, extraDutyCodes, jobCodes } from '@pecan/district';
import { isSalaried, jobs } from '@pecan/staff';
import type { JobFile } from '../../calculation/inputs';
import { jobCoded, primaryJob } from '../../calculation/jobs';
import { extraDutyTransmittals, hoursTransmittals } from '../../transmittals';
import { found } from '../recalculation';
import { figure, inDollars, over, sum, type Term, times } from '../terms';
import type { Rule, Rules, Worksheet } from '../worksheet';
import { citeDistribution, dailyRate } from './contracts';

const numbered = (label: string, at: number, rows: readonly unknown[]): string =>
  rows.length > 1 ? `${label}, row ${at + 1}` : label;

function entered(sheet: Worksheet, job: string, name: 'units' | 'overtimeHours'): Term[] {
  const transmittal = found(sheet.file.hours.find((entry) => entry.job === job));
  const rows = transmittal.rows.filter((row) => row[name] > 0);
  return rows.map((row, at) => {
    const label = numbered(found(hoursTransmittals.columns[name]).label, at, rows);
    return figure(sheet.citeRow(hoursTransmittals, transmittal, row, name, { label }));
  });
}

function paidJob(sheet: Worksheet, job: string): JobFile {
  // Without a paycheck there may be no such job either.
  found(sheet.again.workings);
  return jobCoded(job, sheet.file, sheet.setting);
}

/** Each row is rounded by itself. */
function payFor(sheet: Worksheet, label: string, rows: readonly Term[], from: JobFile): Term {
  citeDistribution(sheet, from);
  return sum(rows.map((row, at) => sheet.step(numbered(label, at, rows), row)));
}

function hoursPerDay(sheet: Worksheet, { job }: JobFile): Term {
  if (job.hoursPerDay) return sheet.read(jobs, job, 'hoursPerDay');
  const code = sheet.setting.tables.jobCodes.get(job.job);
  if (!code || !Number(code.weeklyHours)) return sheet.read(districtOptions, sheet.setting.district, 'hoursPerDay');
  return sheet.step('Hours per day', over(sheet.read(jobCodes, code, 'weeklyHours'), figure(5)), 3);
}

const TIME_AND_A_HALF = figure('1.5');

const hoursRule =
  (name: 'units' | 'overtimeHours'): Rule =>
  (sheet, { code }) => {
    sheet.formula = "What was entered on the job's hours transmittal for this pay date.";
    return sum(entered(sheet, code, name));
  };

const extraDuty: Rule = (sheet, { code }) => {
  sheet.formula = 'What was entered on the extra duty transmittal for this pay date.';
  const transmittal = found(sheet.file.extraDuty.find((entry) => entry.code === code));
  const { rows } = transmittal;
  const amounts = rows.map((row, at) =>
    figure(sheet.citeRow(extraDutyTransmittals, transmittal, row, 'amount', { label: numbered('Amount', at, rows) })),
  );
  const duty = found(sheet.workings.earnings.pay.find((earning) => earning.duty?.code === code)?.duty);
  sheet.cite(extraDutyCodes, duty, 'type');
  if (duty.type === 'B') sheet.notes.push('Type B is taxed, and is not TRS pay.');
  if (duty.type === 'T') sheet.notes.push('Type T is not taxed, and is not TRS pay.');
  if (rows.some((row) => !row.account)) citeDistribution(sheet, primaryJob(sheet.file, sheet.setting));
  return sum(amounts);
};

export const transmittalRules = {
  unitPay(sheet, { code }) {
    sheet.formula = "The hours or days on the transmittal times the job's rate.";
    const from = paidJob(sheet, code);
    const rows = entered(sheet, code, 'units').map((units) =>
      times(units, sheet.read(jobs, from.job, 'rate', inDollars)),
    );
    return payFor(sheet, 'Unit pay', rows, from);
  },

  overtime(sheet, { code }) {
    sheet.formula = 'The overtime hours times one and a half times the hourly rate.';
    const from = paidJob(sheet, code);
    const hours = entered(sheet, code, 'overtimeHours');
    const rate = isSalaried(from.job) ? dailyRate(sheet, from) : sheet.read(jobs, from.job, 'rate', inDollars);
    const rows = hours.map((row) => times(row, TIME_AND_A_HALF, rate));
    if (from.job.payType === 3) return payFor(sheet, 'Overtime', rows, from);
    sheet.formula += ' The hourly rate is the daily rate divided by the hours per day.';
    const perDay = hoursPerDay(sheet, from);
    return payFor(
      sheet,
      'Overtime',
      rows.map((row) => over(row, perDay)),
      from,
    );
  },

  regularHours: hoursRule('units'),
  regularDays: hoursRule('units'),
  overtimeHours: hoursRule('overtimeHours'),
  extraDuty,
  taxableAllowance: extraDuty,
  nonTaxableAllowance: extraDuty,
} satisfies Rules;
