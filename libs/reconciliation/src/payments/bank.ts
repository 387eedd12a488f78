import { type Cents, counted, sumOf } from '@pecan/kernel';
import * as payroll from '@pecan/payroll';
import type { DepositTrail, Paycheck, PayrollKey } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { type Measure, NOTHING, type OpenItem, type Place, Sides } from '../comparison';

const { bankChecks, bankFiles, bankLists, depositTrails, payrolls, reversals } = payroll;

const centsOf = (all: readonly { readonly cents: Cents }[]): Cents => sumOf(all, ({ cents }) => cents);
const stands = ({ withdrawn }: { readonly withdrawn?: boolean }): boolean => !withdrawn;

/** Both the amount and the number of deposits, as the bank's own controls have them. */
function carry(sides: Sides, side: 'first' | 'second', figure: string, cents: Cents, deposits: number): void {
  sides.add(side, { figure }, cents).add(side, { figure: `${figure}: deposits`, isCount: true }, deposits);
}

function notYetSent(trails: readonly DepositTrail[], where: string): OpenItem[] {
  const unsent = trails.filter(({ sentIn, voidedIn }) => !sentIn && !voidedIn);
  return [...Map.groupBy(unsent, ({ check }) => check.postedIn)].map(([commit, own]) => ({
    what: `${counted(own.length, 'deposit')} ${where} yet`,
    commit,
    cents: -centsOf(own),
  }));
}

function sentAndVoid(trails: readonly DepositTrail[], what: string): OpenItem[] {
  const paid = trails.filter(({ sentIn, voidedIn }) => sentIn && voidedIn);
  return [...Map.groupBy(paid, ({ check }) => check)].map(([{ employee }, own]) => ({
    ...{ what, employee },
    commit: own[0]?.voidedIn,
    cents: centsOf(own),
  }));
}

function measureOf(trails: readonly DepositTrail[], second: Cents, sides: Sides, openItems: OpenItem[]): Measure {
  const first = centsOf(trails.filter(({ voidedIn }) => !voidedIn));
  return { first, open: centsOf(openItems), second, gaps: sides.gaps(), openItems };
}

interface Trails {
  readonly files: readonly Carrier[];
  readonly lists: readonly (Carrier & { readonly routing: string })[];
  readonly trails: readonly DepositTrail[];
}

interface Carrier {
  readonly commit: number;
  readonly deposits: number;
  readonly cents: Cents;
}

async function trailsOf(snapshot: Snapshot, key: PayrollKey, checks: readonly Paycheck[]): Promise<Trails> {
  const files = (await snapshot.find(bankFiles, { ...key })).filter(stands);
  const lists = (await snapshot.find(bankLists, { ...key })).filter(stands);
  return { files, lists, trails: depositTrails(checks, files, lists) };
}

export async function measureBankFiles(
  snapshot: Snapshot,
  key: PayrollKey,
  checks: readonly Paycheck[],
): Promise<Measure> {
  const { files, trails } = await trailsOf(
    snapshot,
    key,
    checks.filter(({ byList }) => !byList),
  );
  const sides = new Sides();
  for (const { sentIn, cents } of trails) if (sentIn) carry(sides, 'first', `File of commit ${sentIn}`, cents, 1);
  for (const { commit, cents, deposits } of files) carry(sides, 'second', `File of commit ${commit}`, cents, deposits);

  const sent = Map.groupBy(trails, ({ check, sentIn }) => [sentIn, check.employee, check.adjNbr].join());
  const made = await snapshot.find(reversals, { ...key, file: files.map(({ commit }) => commit) });
  const takenBack = new Set<DepositTrail>();
  const duplicates: OpenItem[] = [];
  for (const [commit, own] of Map.groupBy(made, (reversal) => reversal.commit)) {
    for (const { file, employee, adjNbr, cause, deposits } of own) {
      const place: Place = { figure: `Reversal of commit ${commit}`, employee };
      const paid = sent.get([file, employee, adjNbr].join()) ?? [];
      const due = paid.filter(({ voidedIn }) => cause === 'Duplicate' || voidedIn);
      sides.add('first', place, centsOf(due)).add('second', place, centsOf(deposits));
      if (cause === 'Void') for (const trail of due) takenBack.add(trail);
    }
    const twice = own.flatMap(({ cause, deposits }) => (cause === 'Duplicate' ? deposits : []));
    if (twice.length > 0)
      duplicates.push({
        what: 'A file was reversed as paid twice, and its paychecks stand',
        commit,
        cents: -centsOf(twice),
      });
  }
  return measureOf(trails, centsOf(files) - centsOf(made.flatMap(({ deposits }) => deposits)), sides, [
    ...notYetSent(trails, 'in no bank file'),
    ...sentAndVoid(
      trails.filter((trail) => !takenBack.has(trail)),
      'Void after its deposit was sent, and not reversed',
    ),
    ...duplicates,
  ]);
}

export async function measureBankLists(
  snapshot: Snapshot,
  key: PayrollKey,
  checks: readonly Paycheck[],
): Promise<Measure> {
  const { lists, trails } = await trailsOf(
    snapshot,
    key,
    checks.filter(({ byList }) => byList),
  );
  const sides = new Sides();
  const name = (commit: number, routing: string): string => `List of commit ${commit} to bank ${routing}`;
  for (const { sentIn, routing, cents } of trails) if (sentIn) carry(sides, 'first', name(sentIn, routing), cents, 1);
  for (const { commit, routing, cents, deposits } of lists)
    carry(sides, 'second', name(commit, routing), cents, deposits);
  return measureOf(trails, centsOf(lists), sides, [
    ...notYetSent(trails, 'on no bank list'),
    ...sentAndVoid(trails, 'Void after its deposit was listed: the bank must give it back'),
  ]);
}

/** A check to a bank carries what one posting sends there, less what was void before the list went. */
export async function measureBankChecks(
  snapshot: Snapshot,
  key: PayrollKey,
  checks: readonly Paycheck[],
): Promise<Measure> {
  const runs = (await snapshot.find(payrolls, { ...key })).filter(({ printing }) => printing.printBankChecks);
  const byCheck = checks.filter(
    ({ byList, calculatedIn }) => byList && runs.some(({ commit }) => commit === calculatedIn),
  );
  const carried = (await trailsOf(snapshot, key, byCheck)).trails.filter(({ sentIn, voidedIn }) => sentIn ?? !voidedIn);
  const written = (await snapshot.find(bankChecks, { ...key })).filter(({ isVoid }) => !isVoid);
  const sides = new Sides();
  const name = (postedIn: number, routing: string): string => `Check to bank ${routing} for commit ${postedIn}`;
  for (const { check, routing, cents } of carried) carry(sides, 'first', name(check.postedIn, routing), cents, 1);
  for (const { postedIn, routing, cents, deposits } of written)
    carry(sides, 'second', name(postedIn, routing), cents, deposits);
  return { ...NOTHING, first: centsOf(carried), second: centsOf(written), gaps: sides.gaps() };
}
