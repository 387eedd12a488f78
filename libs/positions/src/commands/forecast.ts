import { asImport, type Importer, Rows } from '@pecan/importing';
import { counted, defaulted, indexBy, type Notice, optional, printedSchoolYear, types, warning } from '@pecan/kernel';
import { type CommandDefinition, taking } from '@pecan/ledger';
import { loadYearTables, sharesNextYear, withPlan } from '@pecan/plan';
import { placeOfEmployee, terminationOf } from '@pecan/staff';
import { loadPayrollYear } from '../payroll-year';
import { type Holder, loadSeats, type Seat, yearOrDistricts } from '../roster';
import { billetDistributions, billets, occupants, positions } from '../tables';
import { billetInWords, billetKey, freedAfter } from '../tenure';
import { picked } from '../terms';
import { positionsInput, requireSeats } from './inputs';
import { NextTerms } from './next-terms';

const { yesNo } = types;

const ForecastPositions = taking({
  schoolYear: optional('School Year', types.year, "the one to forecast; blank is the one after the district's"),
  position: positionsInput,
  occupants: defaulted('Occupants', yesNo, true, 'N leaves every billet vacant'),
  stepUp: defaulted('Step Up', yesNo, false, 'the next Pay Step for those who are Increase Eligible'),
  raise: optional('Raise', types.percent, "a percent more on regular billets' budgets, own salaries and rates"),
  sameAccounts: defaulted('Same Accounts', yesNo, false, "N moves each account's fiscal year on by one"),
  replace: defaulted('Replace', yesNo, false, 'make again the positions that are forecast already'),
});

export function forecastCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'positions forecast',
    description: "Copy a year's positions, billets and occupants into the next, with steps or a raise",
    input: ForecastPositions,
    needs: 'change tables',
    async draft(command, { snapshot, pass }) {
      await pass.require('change staff', [{}]);
      const schoolYear = command.schoolYear ?? (await yearOrDistricts(snapshot)) + 1;
      const forecast = await loadSeats(snapshot, schoolYear);
      const kept = new Set(command.replace ? [] : forecast.map(({ billet }) => billet.position));
      const all = await requireSeats(snapshot, schoolYear - 1, command.position);
      const [last, next] = [
        await loadPayrollYear(snapshot, schoolYear - 1),
        await loadPayrollYear(snapshot, schoolYear),
      ];
      const terms = new NextTerms(last, next, await loadYearTables(withPlan(snapshot)), all, command);
      const chosen = all.filter(({ billet }) => command.position?.includes(billet.position) ?? true);
      const seats = chosen.filter(({ billet }) => !kept.has(billet.position) && billet.status !== 'Inactive');
      const copied = indexBy(seats, ({ billet }) => billet.position);
      const primaries = primariesAmong(all.flatMap((seat) => returningTo(seat) ?? []));
      const rows = new Rows();
      const made = new Map<string, Made>();
      let [filled, onTables] = [0, 0];

      for (const { position } of copied.values())
        rows.put(positions, { ...position, schoolYear }, `Position ${position.position}`);
      for (const seat of seats) {
        const { billet, shares } = seat;
        const key = { ...picked(billet, ['position', 'billet']), schoolYear };
        const holder = command.occupants ? returningTo(seat) : undefined;
        const place = holder ? placeOfEmployee(holder.person) : `Vacant ${billetInWords(billet)}`;
        rows.put(billets, { ...billet, ...key, budgeted: terms.budgetOf(seat) }, place);
        if (shares.length > 0)
          rows.put(
            billetDistributions,
            { ...key, rows: command.sameAccounts ? shares : sharesNextYear(shares) },
            place,
          );
        made.set(billetKey(key), { employee: holder?.person.employee, hasShares: shares.length > 0 });
        if (!holder) continue;
        rows.put(
          occupants,
          { ...terms.occupant(holder), primary: primaries.get(holder.person.employee) === holder },
          place,
        );
        filled++;
        if (holder.position.job && (holder.occupant.ownSalary ?? holder.occupant.rate) === undefined) onTables++;
      }
      const replaced = new Set(command.replace ? chosen.map(({ billet }) => billet.position) : []);
      for (const seat of forecast.filter(({ billet }) => replaced.has(billet.position)))
        removeRest(rows, seat, made.get(billetKey(seat.billet)));

      const untouched = new Set(chosen.map(({ billet }) => billet.position).filter((one) => kept.has(one)));
      const name = printedSchoolYear(schoolYear);
      const counts = `${counted(copied.size, 'position')}, ${counted(seats.length, 'billet')}, ${seats.length - filled} of them vacant`;
      return {
        files: [rows],
        summary: `Forecast of ${name}: ${counts}`,
        unchanged: `The forecast of ${name} is left as it is`,
        notices: [...noticeKept(untouched.size), ...noticeUnraised(command.raise ? onTables : 0), ...terms.notices],
      };
    },
  });
}

const returningTo = ({ holders }: Seat): Holder | undefined =>
  holders.findLast((holder) => !freedAfter(holder) && !terminationOf(holder.person));

/** Whoever does not return to their primary job has another in its place. */
function primariesAmong(holders: readonly Holder[]): Map<string, Holder> {
  const regular = holders.filter(({ position }) => position.job);
  return indexBy([...regular, ...regular.filter(({ occupant }) => occupant.primary)], ({ person }) => person.employee);
}

interface Made {
  readonly employee?: string;
  readonly hasShares: boolean;
}

/** Takes out what an earlier forecast of a billet has, and the new one has not. */
function removeRest(rows: Rows, { billet, shares, holders }: Seat, made?: Made): void {
  const place = `Forecast ${billetInWords(billet)}`;
  for (const { occupant } of holders) if (occupant.employee !== made?.employee) rows.remove(occupants, occupant, place);
  if (shares.length > 0 && !made?.hasShares) rows.remove(billetDistributions, { ...billet, rows: shares }, place);
  if (!made) rows.remove(billets, billet, place);
}

function noticeKept(count: number): Notice[] {
  const cause = `The forecast has ${counted(count, 'position')} already, which this leaves alone.`;
  return count > 0 ? [warning('FORECAST_KEPT', `${cause} To start over, give Replace.`)] : [];
}

function noticeUnraised(count: number): Notice[] {
  const cause = `The raise does not reach ${counted(count, 'occupant')} whose pay comes from the salary tables.`;
  return count > 0 ? [warning('PAID_BY_TABLE', `${cause} Import the new schedule for them.`)] : [];
}
