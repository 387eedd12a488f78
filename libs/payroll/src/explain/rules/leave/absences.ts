import { districtOptions } from '@pecan/district';
import { distinct, printedDate, sumOf } from '@pecan/kernel';
import * as leave from '@pecan/leave';
import { jobs } from '@pecan/staff';
import type { Dock, Taken } from '../../../calculation/absences/taken';
import type { JobFile } from '../../../calculation/inputs';
import { jobOn } from '../../../calculation/rates-of-pay';
import { found } from '../../recalculation';
import { figure, inDollars, less, money, repeated, sum, type Term, times, units } from '../../terms';
import { PLACES, type Rules, type Worksheet } from '../../worksheet';
import { citeDistribution, dailyRate } from '../contracts';
import { atRate, openingBalance, worked } from './figures';

const dayOf = ({ entry }: { entry: { leaveDate: string } }): string => printedDate(entry.leaveDate);
const tierOf = (tier: number | undefined): string => (tier ? `, tier ${tier}` : '');

function absent(sheet: Worksheet, { entry, row, asked }: Taken): Term {
  const at = entry.rows.length > 1 ? `, row ${entry.rows.indexOf(row) + 1}` : '';
  const label = `${leave.unitOf(asked)} absent${at}`;
  return figure(sheet.citeRow(leave.leaveTransmittals, entry, row, 'units', { label }));
}

function citeOrder(sheet: Worksheet, { asked }: Taken): string[] {
  if (asked.backward) sheet.cite(leave.leaveTypes, asked, 'backward');
  if (asked.sequence.length > 0) sheet.cite(leave.leaveTypes, asked, 'sequence');
  return leave.drawingOrder(asked, sheet.setting.district.statePersonalLeave);
}

function notCovered(sheet: Worksheet, taken: Taken): Term {
  for (const code of citeOrder(sheet, taken)) openingBalance(sheet, code);
  const covered = units(sumOf(taken.draws, (draw) => draw.covers));
  return sheet.step(
    `Absent on ${dayOf(taken)}, less what leave covered`,
    less(absent(sheet, taken), covered),
    PLACES.units,
  );
}

function givenBack(sheet: Worksheet, kind: leave.AbsencePart['kind'], code: string): Term[] {
  const own = worked(sheet).refunds.filter(({ part }) => part.kind === kind && part.code === code);
  return own.map((refund) => {
    sheet.cite(leave.absenceRefunds, refund.entry, 'units');
    const label = `Given back for ${dayOf(refund)}${tierOf(refund.part.tier)}`;
    return sheet.state(label, "this part's share of the refund", units(-refund.part.amount));
  });
}

function dockOf(sheet: Worksheet, { type, tier, units: docked }: Dock, from: JobFile): Term {
  const { dockType } = tier ?? type;
  const citeTier = (row: leave.DockTier, name: 'dockType' | 'duration' | 'amount'): string => {
    const label = `${found(leave.dockTiers.columns[name]).label} of tier ${row.order}`;
    const tiers = found(sheet.setting.tables.dockTiers.get(type.code));
    return sheet.citeRow(leave.dockTiers, tiers, row, name, { by: ['order'], label });
  };
  if (tier) for (const name of ['dockType', 'duration'] as const) citeTier(tier, name);
  else sheet.cite(leave.leaveTypes, type, 'dockType');
  if (dockType === 'D') return times(units(docked), figure(citeTier(found(tier), 'amount')));
  const rate =
    from.job.dockRate === undefined ? dailyRate(sheet, from) : sheet.read(jobs, from.job, 'dockRate', inDollars);
  return atRate(
    sheet,
    repeated(times(units(docked), rate), leave.DOCK_FACTORS[dockType]),
    leave.unitOf(type),
    'Days',
    from,
  );
}

function unitsDocked(sheet: Worksheet, taken: Taken, dock: Dock): Term {
  const label = `Docked for ${dayOf(taken)}${tierOf(dock.tier?.order)}`;
  if (dock.withBalance) {
    sheet.cite(leave.leaveTypes, dock.type, 'dockWithBalance');
    return sheet.state(label, 'what the balance covered, which this type docks too', units(dock.units));
  }
  const short = notCovered(sheet, taken);
  if (dock.type.code !== taken.asked.code) sheet.cite(districtOptions, sheet.setting.district, 'dockRatesOf');
  if (dock.units === taken.short && !dock.tier) return short;
  const working = dock.tier ? 'as much as this tier had room for this school year' : 'the same, by the hours per day';
  return sheet.state(label, working, units(dock.units));
}

export const absenceRules = {
  dock(sheet, { code }) {
    sheet.formula =
      "The leave docked times the dock rate, which is the daily rate unless the job has its own. Dock type H takes half, and D its tier's fixed amount.";
    return sum(
      worked(sheet).taken.flatMap((taken) => {
        const from = taken.contract?.from;
        if (from?.job.job !== code) return [];
        return taken.docks.map((dock) => {
          sheet.amount('leaveDocked', dock.type.code);
          const term = dockOf(sheet, dock, jobOn(from, taken.entry.leaveDate));
          citeDistribution(sheet, from);
          return sheet.step(`Dock for ${dayOf(taken)}${tierOf(dock.tier?.order)}`, term);
        });
      }),
    );
  },

  absenceRefund(sheet, { code }) {
    sheet.formula = 'What was docked for the absence and still stands, in proportion to the units given back.';
    sheet.noteWarning('REFUND_ABOVE_ABSENCE');
    const own = worked(sheet).refunds.filter(({ from }) => from?.job.job === code);
    for (const from of distinct(own.flatMap((refund) => refund.from ?? []))) citeDistribution(sheet, from);
    return sum(
      own.map((refund) => {
        const { covers, dockCents, tier, of } = refund.part;
        sheet.cite(leave.absenceRefunds, refund.entry, 'units');
        const working = `${units(covers).text} of the ${units(of.covers).text} units docked for ${money(of.dockCents).text}`;
        return sheet.state(`Refund for ${dayOf(refund)}${tierOf(tier)}`, `the share for ${working}`, money(dockCents));
      }),
    );
  },

  leaveUsed(sheet, { code }) {
    sheet.formula =
      'Absences are taken in date order: from any backward type, the type asked for and then its sequence, for as long as each balance lasts.';
    openingBalance(sheet, code);
    const used = worked(sheet).taken.flatMap((taken) => {
      const draw = taken.draws.find(({ type }) => type.code === code);
      if (!draw) return [];
      absent(sheet, taken);
      if (taken.asked.code !== code) citeOrder(sheet, taken);
      return sheet.state(
        `Used on ${dayOf(taken)}`,
        'the part of the absence that this balance covered',
        units(draw.units),
      );
    });
    return sum([...used, ...givenBack(sheet, 'leaveUsed', code)]);
  },

  leaveDocked(sheet, { code }) {
    sheet.formula = "The part of each absence that is docked at this type's rates: what no balance could cover.";
    const docked = worked(sheet).taken.flatMap((taken) =>
      taken.docks.filter(({ type }) => type.code === code).map((dock) => unitsDocked(sheet, taken, dock)),
    );
    return sum([...docked, ...givenBack(sheet, 'leaveDocked', code)]);
  },

  leaveUncovered(sheet, { code }) {
    sheet.formula = 'The part of each absence that no balance could cover, where there is no salary to dock.';
    const own = worked(sheet).taken.filter(
      ({ asked, short, contract }) => asked.code === code && short > 0 && !contract,
    );
    return sum([...own.map((taken) => notCovered(sheet, taken)), ...givenBack(sheet, 'leaveUncovered', code)]);
  },
} satisfies Rules;
