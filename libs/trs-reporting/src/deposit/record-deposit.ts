import { debitsOf, decideManual, describeManual, journalHeading, loadManualState } from '@pecan/finance';
import {
  type Cents,
  type FieldType,
  invalidInput,
  type IsoMonth,
  type Notice,
  optional,
  plainMoney,
  printedDate,
  printedMoney,
  printedMonth,
  Refusal,
  types,
  Unreadable,
  warning,
} from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { refuseUnknownMonth } from '../extract/draft-files';
import { fileName, submissionSubject } from '../extracts';
import { DEPOSIT_LINES } from '../reports/deposit.report';
import { trsMonthColumn } from '../tables';
import { FILES } from '../team-records';
import { DEPOSIT_FILES, type Due, type FileDues, loadCreditsLeft, loadDues, owedOf } from './dues';
import { loadAccounts, paying } from './entries';

const contribution = types.choice(DEPOSIT_LINES.map(({ type }) => type));

const credit: FieldType<readonly [type: string, cents: Cents]> = {
  hint: 'type=amount',
  show: ([type, cents]) => `${type}=${plainMoney(cents)}`,
  parse(given) {
    const [type, amount, ...more] = given.split('=');
    if (!type || !amount || more.length > 0)
      throw new Unreadable('is not a list of credits. Write each like NM=412.50, with no comma in the amount.');
    return [contribution.parse(type), types.money.parse(amount)];
  },
};

class RecordDeposit extends taking({
  trsMonth: trsMonthColumn,
  files: optional(
    'Files',
    types.listOf(types.explained(types.choice(DEPOSIT_FILES), FILES)),
    'blank is all that are submitted and not yet paid',
  ),
  date: { ...journalHeading.date, help: 'the day on which the money leaves the bank; blank is today' },
  creditTaken: optional(
    'Credit Taken',
    types.listOf(credit),
    'from an earlier month, by contribution type, like NM=412.50',
  ),
  jvNbr: journalHeading.jvNbr,
  period: journalHeading.period,
}) {}

/** The files that this deposit is for. One that owes nothing may still have a credit to tell of. */
function unpaidAmong(all: readonly FileDues[], { trsMonth: month, files }: RecordDeposit): FileDues[] {
  const missing = (files ?? (all.length > 0 ? [] : DEPOSIT_FILES)).find((file) =>
    all.every(({ extract }) => extract.file !== file),
  );
  if (missing)
    throw new Refusal(
      'TRS_NOT_SUBMITTED',
      `The ${fileName({ file: missing, month })} is not submitted, so its amounts may still change. Run trs submit first.`,
    );
  const asked = all.filter(({ extract }) => files?.some((file) => file === extract.file) ?? true);
  const unpaid = asked.filter((one) => !one.payment);
  const { extract, payment } = asked.find((one) => one.payment) ?? {};
  if (extract && payment && (files || unpaid.every((one) => owedOf(one) === 0)))
    throw new Refusal(
      'ALREADY_DEPOSITED',
      `The deposit for the ${fileName(extract)} is JV ${payment.jvNbr} of ${printedDate(payment.date)}. To enter it otherwise, undo commit ${payment.commit}, or reverse voucher ${payment.voucher}.`,
    );
  return unpaid;
}

function creditsOn(dues: readonly Due[], { creditTaken = [] }: RecordDeposit): Map<string, Cents> {
  const credits = new Map(creditTaken);
  const problems = creditTaken.flatMap(([type, cents], at) => {
    const owed = Math.max(0, dues.find((due) => due.type === type)?.cents ?? 0);
    if (creditTaken.findIndex(([other]) => other === type) < at) return `${type} is given twice. Keep one.`;
    return cents > 0 && cents <= owed
      ? []
      : `This deposit has ${printedMoney(owed)} of ${type}. Give a credit above zero, and no more than that.`;
  });
  if (problems.length > 0) throw invalidInput(problems.map((message) => ({ place: 'Credit Taken', message })));
  return credits;
}

/** TRS may allow a credit that Pecan never saw, as from before its first month, so this only warns. */
async function unknownCredits(snapshot: Snapshot, month: IsoMonth, credits: Map<string, Cents>): Promise<Notice[]> {
  const notices = [];
  for (const [type, cents] of credits) {
    const left = await loadCreditsLeft(snapshot, month, type, cents);
    const cause = `Earlier months left a credit of ${printedMoney(left)} of ${type}, and ${printedMoney(cents)} is taken.`;
    const remedy = 'Check it with TRS. The rest stays owed in the books until a manual journal clears it.';
    if (left < cents) notices.push(warning('TRS_CREDIT_UNKNOWN', `${cause} ${remedy}`));
  }
  return notices;
}

export const depositCommand = defineCommand({
  name: 'trs deposit',
  description: "Post the journal of a month's TEXNET deposit, from the totals of its submitted files. No money is sent",
  input: RecordDeposit,
  needs: 'change finance',
  async load(command, { snapshot }) {
    const { trsMonth, date, jvNbr, period } = command;
    await refuseUnknownMonth(snapshot, trsMonth);
    const unpaid = unpaidAmong(await loadDues(snapshot, trsMonth), command);
    const owing = unpaid.filter((one) => owedOf(one) > 0).map(({ extract }) => extract);
    const dues = unpaid.flatMap((one) => one.dues);
    const [accounts, credits] = [await loadAccounts(snapshot, dues), creditsOn(dues, command)];
    const payments = dues.map((due) => paying(due, credits.get(due.type) ?? 0, accounts));
    const lines = payments.flatMap(({ entries }) => entries);
    const heading = {
      ...{ date, jvNbr, period, post: true, outsidePayroll: false },
      description: `TRS deposit for ${printedMonth(trsMonth)}, ${owing.map(({ file }) => file).join(' and ')}`,
      pays: owing.map(submissionSubject),
      leadsTo: { code: 'trs-deposit', given: { trsMonth } },
    };
    const notices = [
      ...payments.flatMap(({ notice }) => notice ?? []),
      ...(await unknownCredits(snapshot, trsMonth, credits)),
    ];
    return { lines, heading, notices, manual: await loadManualState(snapshot, heading, lines) };
  },
  decide({ lines, heading, notices, manual }, { trsMonth, date, creditTaken }, occasion) {
    if (lines.length === 0)
      throw new Refusal(
        'NOTHING_OWED',
        creditTaken
          ? "The credit covers all that is owed, so there is no journal to post. If the month's other file is unpaid, record the two together."
          : `What was submitted for ${printedMonth(trsMonth)} leaves nothing to deposit. See report trs-deposit.`,
        notices.map(({ message }) => ({ place: printedMonth(trsMonth), message })),
      );
    if ((date ?? occasion.today) < `${trsMonth}-01`)
      throw invalidInput([
        { place: 'Date', message: `It is before ${printedMonth(trsMonth)}. Give the day of the deposit.` },
      ]);
    const decision = decideManual(lines, manual, heading, occasion);
    const taken = (creditTaken ?? []).map(([type, cents]) => `${printedMoney(cents)} of ${type}`);
    const after = taken.length > 0 ? `, after a credit of ${taken.join(' and ')}` : '';
    return {
      ...decision,
      summary: `${heading.description}: ${printedMoney(debitsOf(lines))}${after}`,
      notices: [...notices, ...(decision.notices ?? [])],
    };
  },
  describe: describeManual,
});
