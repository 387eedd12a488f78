import { printedDate, sumOf } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import { leaveToDate } from '@pecan/postings';
import { jobs } from '@pecan/staff';
import { dockedContract } from '../../calculation/absences';
import { found } from '../recalculation';
import { figure, inDollars, minus, repeated, sum, type Term, times, units } from '../terms';
import { PLACES, type Rules, type Worksheet } from '../worksheet';
import { citeDistribution, dailyRate } from './contracts';

const typeOf = (sheet: Worksheet, code: string): leave.LeaveType => found(sheet.setting.tables.leaveTypes.get(code));

function shortfallsOf(sheet: Worksheet): leave.Shortfall[] {
  const { file } = sheet;
  const left = leave.leaveLeft(file.leaveBalances, file.leaveToDate);
  return leave.takeLeave(file.leave, left, (code) => typeOf(sheet, code)).shortfalls;
}

function balance(sheet: Worksheet, code: string): void {
  const record = sheet.file.leaveBalances.find((each) => each.code === code);
  const beginning = record ? sheet.read(leave.leaveBalances, record, 'beginning') : units(0);
  const totals = sheet.file.leaveToDate.find((each) => each.code === code)?.totals;
  const from = {
    collection: leaveToDate,
    key: [sheet.check.employee, code],
    totals,
    source: `Leave type ${code} to date`,
  };
  const used = sheet.soFar('Used before this paycheck', from, ['leaveUsed'], 'units');
  sheet.step(`Balance of type ${code} before this paycheck`, minus(beginning, used), PLACES.units);
}

function daysAbsent(sheet: Worksheet, absence: leave.LeaveTransmittal): Term {
  const { rows } = absence;
  return sum(
    rows.map((row, at) => {
      const label = rows.length > 1 ? `Days absent, row ${at + 1}` : 'Days absent';
      return figure(sheet.citeRow(leave.leaveTransmittals, absence, row, 'units', { label }));
    }),
  );
}

export const leaveRules = {
  absenceRefund: () => found<Term>(undefined),
  leavePayout: () => found<Term>(undefined),
  dock(sheet, { code }) {
    sheet.formula =
      'The days that no leave balance covers times the dock rate, which is the daily rate unless the job has its own. Dock type H takes half.';
    const docks = shortfallsOf(sheet).flatMap((shortfall) => {
      const from = dockedContract(shortfall, sheet.workings.earnings.contracts)?.from;
      if (from?.job.job !== code) return [];
      const { asked, date } = shortfall;
      sheet.amount('leaveDocked', asked.code);
      const rate =
        from.job.dockRate === undefined ? dailyRate(sheet, from) : sheet.read(jobs, from.job, 'dockRate', inDollars);
      sheet.cite(leave.leaveTypes, asked, 'dockType');
      citeDistribution(sheet, from);
      const dock = repeated(times(units(shortfall.units), rate), leave.DOCK_FACTORS[asked.dockType]);
      return sheet.step(`Dock for ${printedDate(date)}`, dock);
    });
    return sum(docks);
  },

  leaveUsed(sheet, { code }) {
    sheet.formula =
      'Absences are taken in date order, from the type asked for and then along its sequence, for as long as each balance lasts.';
    balance(sheet, code);
    const used = sheet.workings.earnings.units.filter((line) => line.kind === 'leaveUsed' && line.code === code);
    for (const absence of sheet.file.leave) {
      const asked = typeOf(sheet, absence.code);
      if (!used.some(({ date }) => date === absence.leaveDate) || ![asked.code, ...asked.sequence].includes(code))
        continue;
      daysAbsent(sheet, absence);
      if (asked.code !== code) sheet.cite(leave.leaveTypes, asked, 'sequence');
    }
    return sum(
      used.map(({ date = '', amount }) =>
        sheet.state(`Used on ${printedDate(date)}`, 'the part of the absence that this balance covered', units(amount)),
      ),
    );
  },

  leaveDocked(sheet, { code }) {
    sheet.formula = 'The days absent, less the days that the type asked for and the types in its sequence could cover.';
    const type = typeOf(sheet, code);
    if (type.sequence.length > 0) sheet.cite(leave.leaveTypes, type, 'sequence');
    for (const each of [code, ...type.sequence]) balance(sheet, each);
    const lines = sheet.workings.earnings.units.filter((line) => line.kind === 'leaveDocked' && line.code === code);
    const days = sheet.file.leave.flatMap((absence) => {
      const docked = sumOf(lines, (line) => (line.date === absence.leaveDate ? line.amount : 0));
      if (absence.code !== code || docked === 0) return [];
      const covered = units(sumOf(absence.rows, (row) => row.units) - docked);
      const label = `Absent on ${printedDate(absence.leaveDate)}, less what leave covered`;
      return sheet.step(label, minus(daysAbsent(sheet, absence), covered), PLACES.units);
    });
    return sum(days);
  },
} satisfies Rules;
