import { payDates } from '@pecan/district';
import { by, type Cents, distinct, type IsoDate, printedDate, Refusal, sumOf } from '@pecan/kernel';
import { loadChecks, payrolls } from '@pecan/payroll';
import { total, totalsOf } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { employees, nameOf, type StaffParameters, StaffSelection } from '@pecan/staff';
import { codesLackedBy } from './amounts';
import type { Register, TheirCheck } from './read-register';

/** All that one system paid one person on one pay date: checks, less voids. */
export interface Side {
  readonly checks: number;
  /** False when all was voided. */
  readonly isPaid: boolean;
  /** One for each of the register's amounts. */
  readonly figures: readonly number[];
  /** Pecan's amounts by code for which the register has no column. */
  readonly unlisted: readonly string[];
}

/** One person's pay on one date, in both systems. A side is absent if it has no row for them. */
export interface Pair {
  readonly payDate: IsoDate;
  readonly employee: string;
  readonly name?: string;
  readonly isKnown: boolean;
  readonly group?: string;
  readonly theirs?: Side;
  readonly ours?: Side;
}

export type Selection = StaffParameters & { readonly payDate?: IsoDate };

interface Check extends Pick<TheirCheck, 'employee' | 'name' | 'payDate' | 'figures'> {
  /** Only Pecan's own have it, since a register may leave the column out. */
  readonly net?: Cents;
  readonly unlisted?: readonly string[];
}

function sideOf(checks: readonly Check[]): Side | undefined {
  const figures = (checks[0]?.figures ?? []).map((_, at) => sumOf(checks, (check) => check.figures[at] ?? 0));
  const isPaid = figures.some(Boolean) || sumOf(checks, ({ net = 0 }) => net) !== 0;
  const unlisted = checks.flatMap((check) => check.unlisted ?? []);
  return checks.length > 0 ? { checks: checks.length, figures, isPaid, unlisted } : undefined;
}

/** The register's rows of the pay date and the frequency that were asked for. */
async function ofPayrolls(snapshot: Snapshot, { checks }: Register, asked: Selection): Promise<TheirCheck[]> {
  const onDate = checks.filter(({ payDate }) => payDate === (asked.payDate ?? payDate));
  if (asked.frequency === undefined) return onDate;
  const scheduled = Map.groupBy(await snapshot.find(payDates), ({ payDate }) => payDate);
  return onDate.filter(({ payDate, frequency }) =>
    frequency === undefined
      ? (scheduled.get(payDate)?.some((date) => date.frequency === asked.frequency) ?? true)
      : frequency === asked.frequency,
  );
}

// Against a payroll that Pecan has not run, everyone would differ.
async function refuseUnposted(snapshot: Snapshot, checks: readonly Check[], { frequency }: Selection): Promise<void> {
  const posted = new Set((await snapshot.find(payrolls, { frequency })).map(({ payDate }) => payDate));
  const missing = distinct(checks.map(({ payDate }) => payDate)).filter((payDate) => !posted.has(payDate));
  if (missing.length === 0) return;
  const cause = `Pecan has posted no payroll for ${missing.sort().map(printedDate).join(', ')}`;
  throw new Refusal('NOT_POSTED', `${cause}. Choose one date with --pay-date, or add --before-posting.`);
}

/**
 * Sets each person's pay in the register beside their pay in Pecan. To an asker who may see only some staff, a number
 * that Pecan lacks and one that is out of reach must look alike, so with `isLimited` both are left out.
 */
export async function loadPairs(
  snapshot: Snapshot,
  register: Register,
  asked: Selection,
  isLimited: boolean,
): Promise<{ pairs: Pair[]; rowsLeftOut: number }> {
  // A paycheck belongs to the frequency that paid it, though the employee may have moved since.
  const staff = await StaffSelection.load(snapshot, { ...asked, frequency: undefined });
  const known = new Set((await snapshot.find(employees)).map(({ employee }) => employee));
  const inPayrolls = await ofPayrolls(snapshot, register, asked);
  const strangers = isLimited || asked.employee ? [] : inPayrolls.filter(({ employee }) => !known.has(employee));
  const theirs = [...staff.arrange(inPayrolls), ...strangers];
  await refuseUnposted(snapshot, theirs, asked);

  const pairs: Pair[] = [];
  const lackedIn = codesLackedBy(register.amounts);
  const [theirsOn, { frequency, employee }] = [Map.groupBy(theirs, ({ payDate }) => payDate), asked];
  for (const payDate of distinct(inPayrolls.map((check) => check.payDate)).sort()) {
    const ours = await loadChecks(
      snapshot,
      { fromPayDate: payDate, toPayDate: payDate, frequency, employee },
      (check) => {
        const totals = totalsOf(check.lines);
        const figures = register.amounts.map((amount) => amount.of(totals, check.lines));
        return {
          employee: check.employee,
          payDate,
          figures,
          net: total(totals, 'net'),
          unlisted: lackedIn(check.lines),
        };
      },
    );
    const theirsOf = Map.groupBy<string, Check>(theirsOn.get(payDate) ?? [], (check) => check.employee);
    const oursOf = Map.groupBy(ours, (check) => check.employee);
    for (const number of distinct([...theirsOf.keys(), ...oursOf.keys()])) {
      const own = theirsOf.get(number) ?? [];
      const sides = { theirs: sideOf(own), ours: sideOf(oursOf.get(number) ?? []) };
      pairs.push({ payDate, employee: number, name: own[0]?.name, isKnown: known.has(number), ...sides });
    }
  }
  const group = asked.sort === 'C' || asked.sort === 'P' ? 'No campus in Pecan' : undefined;
  return {
    pairs: [
      ...staff.arrange(pairs).map(({ person, ...pair }) => ({ ...pair, name: nameOf(person) })),
      ...pairs
        .filter(({ isKnown }) => !isKnown)
        .sort(by((pair) => pair.employee))
        .map((pair) => ({ ...pair, group })),
    ],
    rowsLeftOut: register.checks.length - theirs.length,
  };
}
