import { districtOptions, jobCodes } from '@pecan/district';
import { isSalaried, jobs } from '@pecan/staff';
import type { JobFile } from '../../calculation/inputs';
import { jobCoded } from '../../calculation/jobs';
import { type HoursRow, jobOn, RATE_PLACES, weighedWith, type Worked } from '../../calculation/rates-of-pay';
import { hoursTransmittals } from '../../transmittals';
import { found } from '../recalculation';
import { figure, inDollars, money, over, plus, sum, type Term, times, units } from '../terms';
import type { Rule, Rules, Worksheet } from '../worksheet';
import { citeDistribution, dailyRate } from './contracts';

export const numbered = (label: string, at: number, rows: readonly unknown[]): string =>
  rows.length > 1 ? `${label}, row ${at + 1}` : label;

function entered(sheet: Worksheet, job: string, name: 'units' | 'overtimeHours'): { row: HoursRow; hours: Term }[] {
  const transmittal = found(sheet.file.hours.find((entry) => entry.job === job));
  const rows = transmittal.rows.filter((row) => row[name] > 0);
  return rows.map((row, at) => {
    const label = numbered(found(hoursTransmittals.columns[name]).label, at, rows);
    return { row, hours: figure(sheet.citeRow(hoursTransmittals, transmittal, row, name, { label })) };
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

function atRate(sheet: Worksheet, hours: Term, from: JobFile): Term {
  const rate = isSalaried(from.job) ? dailyRate(sheet, from) : sheet.read(jobs, from.job, 'rate', inDollars);
  return from.job.payType === 3 ? times(hours, rate) : over(times(hours, rate), hoursPerDay(sheet, from));
}

function weightedRate(sheet: Worksheet, week: readonly Worked[]): Term {
  sheet.cite(districtOptions, sheet.setting.district, 'weightedOvertime');
  const pay = week.map(({ job, thousandths, cents }) =>
    sheet.state(`Straight time in job ${job}`, `for ${units(thousandths).text} hours at its rate`, money(cents)),
  );
  return sheet.step(
    'Regular rate',
    over(sum(pay), sum(week.map(({ thousandths }) => units(thousandths)))),
    RATE_PLACES,
  );
}

const enteredRule =
  (name: 'units' | 'overtimeHours'): Rule =>
  (sheet, { code }) => {
    sheet.formula = "What was entered on the job's hours transmittal for this pay date.";
    return sum(entered(sheet, code, name).map(({ hours }) => hours));
  };

export const hoursRules = {
  unitPay(sheet, { code }) {
    sheet.formula = "The hours or days on the transmittal times the job's rate.";
    const from = paidJob(sheet, code);
    const rows = entered(sheet, code, 'units').map(({ row, hours }) =>
      times(hours, sheet.read(jobs, jobOn(from, row.date).job, 'rate', inDollars)),
    );
    return payFor(sheet, 'Unit pay', rows, from);
  },

  overtime(sheet, { code }) {
    sheet.formula = 'The overtime hours times one and a half times the hourly rate.';
    const from = paidJob(sheet, code);
    const rows = entered(sheet, code, 'overtimeHours').map(({ row, hours }) => {
      const [then, week] = [jobOn(from, row.date), weighedWith(row, sheet.file, sheet.setting)];
      if (!week) return atRate(sheet, times(hours, figure('1.5')), then);
      sheet.formula =
        "The overtime hours at the job's hourly rate, and at half the regular rate of all the jobs worked.";
      return plus(atRate(sheet, hours, then), times(hours, figure('0.5'), weightedRate(sheet, week)));
    });
    if (from.job.payType !== 3) sheet.formula += ' The hourly rate is the daily rate divided by the hours per day.';
    return payFor(sheet, 'Overtime', rows, from);
  },

  regularHours: enteredRule('units'),
  regularDays: enteredRule('units'),
  overtimeHours: enteredRule('overtimeHours'),
} satisfies Rules;
