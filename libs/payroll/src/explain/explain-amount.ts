import { balanceSheetAccount, benefitAccount, type Clearing, treatmentOf } from '@pecan/finance';
import { type AccountCode, addTo, distinct, printedAccount, Refusal } from '@pecan/kernel';
import { type Line, negated, TRS_CHARGES } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type Paycheck, paychecks } from '../paycheck';
import { ENTRIES } from './amount-kinds';
import { type Amount, describedAmounts, isAmong, published } from './amounts';
import type { Explanation } from './explanation';
import { found, recalculate, Unworkable } from './recalculation';
import { RULES } from './rules';
import { traced } from './sources';
import { figure, minus, type Term } from './terms';
import { PLACES, printedAmount, Worksheet } from './worksheet';

const BY_TRS_MONTH = [...TRS_CHARGES, 'retireePay'];

/** How one amount of a paycheck was reached, from the records and rates that its calculation read. */
export async function explainAmount(snapshot: Snapshot, check: Paycheck, id: string): Promise<Explanation> {
  const amounts = await describedAmounts(snapshot, check);
  const amount = amounts.find((each) => each.id === id);
  if (!amount) {
    const ids = amounts.map((each) => each.id).join(', ');
    throw new Refusal('UNKNOWN_AMOUNT', `This paycheck has no such amount. Use one of ${ids}.`);
  }
  const isVoid = check.action === 'Void';
  const originals = isVoid ? await describedAmounts(snapshot, { ...check, lines: negated(check.lines) }) : amounts;
  const again = await recalculate(snapshot, check);
  const sheet = new Worksheet(check, originals, again);
  const original = found(originals[amounts.indexOf(amount)]);
  const result = workOut(sheet, original);
  const arrives = result?.text === printedAmount(original);
  if (arrives && isVoid) {
    const nothing = figure(printedAmount({ ...amount, amount: 0 }));
    sheet.step('Taken back by the void', minus(nothing, result), PLACES[amount.unit]);
  }

  const { trsMonth } = again.setting.periods;
  const moved = isAmong(BY_TRS_MONTH, amount.kind) && (await hasLeft(trsMonth, check, snapshot));
  const notes = [
    ...correctionNotes(check, amount),
    ...(moved ? [movedNote(trsMonth, check, arrives)] : []),
    ...(check.adjustedIn ? [adjustedNote(check.adjustedIn, arrives)] : []),
    ...(arrives ? sheet.notes : moved || check.adjustedIn ? [] : [mismatchNote(original, result)]),
  ];
  const then = snapshot.asOf(check.calculatedIn - 1);
  return {
    ...published(amount),
    formula: sheet.formula,
    steps: arrives ? sheet.steps : [],
    inputs: moved && !arrives ? [] : await Promise.all(sheet.inputs.map((input) => traced(then, snapshot, input))),
    accounts: accountsOf(amount.lines, again.payroll.clearing),
    notes: distinct(notes),
  };
}

/** Fills in the worksheet, so that its last step has the result. */
function workOut(sheet: Worksheet, amount: Amount): Term | undefined {
  try {
    const term = RULES[amount.kind](sheet, amount);
    const [label] = ENTRIES[amount.kind];
    const result = sheet.step(label, term, PLACES[amount.unit]);
    return sheet.steps.at(-1)?.result === result.text ? result : sheet.copy(label, result);
  } catch (error) {
    if (error instanceof Unworkable) return undefined;
    throw error;
  }
}

/** A paycheck that was moved and moved back may hold other charges too. */
async function hasLeft(trsMonth: string, check: Paycheck, snapshot: Snapshot): Promise<boolean> {
  const { payDate, frequency, employee, calculatedIn } = check;
  const versions = await snapshot.history(paychecks, { payDate, frequency, employee });
  return [check, ...versions.map(({ document }) => document)].some(
    (version) => version?.calculatedIn === calculatedIn && version.periods.trsMonth !== trsMonth,
  );
}

function movedNote(from: string, { periods }: Paycheck, arrives: boolean): string {
  const move = `This paycheck was calculated for TRS month ${from} and was moved later. It now counts in ${periods.trsMonth}.`;
  return arrives
    ? `${move} The steps are those of the first calculation. What the move changed in the district's charges is in the TRS months report.`
    : `${move} The move worked this amount out again, so the first calculation's steps no longer lead to it.`;
}

function adjustedNote(commits: readonly number[], arrives: boolean): string {
  const fact = `A special adjustment, in commit ${commits.join(' and ')}, moved some of this paycheck to another account.`;
  return arrives
    ? fact
    : `${fact} It worked this amount out again, so the first calculation's steps no longer lead to it.`;
}

function mismatchNote(posted: Amount, result: Term | undefined): string {
  const outcome = result ? `would make it ${result.text}` : 'cannot work it out';
  return `${printedAmount(posted)} was posted, and it stands. From the same records this release of Pecan ${outcome}, so no steps are shown.`;
}

function correctionNotes({ action, follows = 0, calculatedIn, postedIn }: Paycheck, { kind }: Amount): string[] {
  if (action === 'Paycheck') return [];
  if (calculatedIn === postedIn) return [`This reissue was calculated afresh in commit ${postedIn}.`];
  return [
    action === 'Void'
      ? `This is the void of Adj Nbr ${follows}, posted in commit ${postedIn}: each amount is the original's, negated. The steps and inputs are the original's.`
      : `This reissue, posted in commit ${postedIn}, pays the amounts that were calculated in commit ${calculatedIn}.`,
    ...(isAmong(TRS_CHARGES, kind)
      ? ["If that left the month's TRS charges wrong, the same commit put them right in a posting of its own."]
      : []),
  ];
}

function accountsOf(lines: readonly Line[], clearing: Clearing): Explanation['accounts'] {
  const sums = new Map<AccountCode, number>();
  for (const line of lines) {
    const { expense, owed, to } = treatmentOf(line, clearing) ?? {};
    if (expense && line.account) addTo(sums, benefitAccount(line.account, expense), line.amount);
    else if (owed) addTo(sums, balanceSheetAccount(clearing, owed, to), line.amount);
    else if (line.account) addTo(sums, line.account, line.amount);
  }
  return [...sums.keys()]
    .sort()
    .map((account) => ({ account: printedAccount(account), amount: sums.get(account) ?? 0 }));
}
