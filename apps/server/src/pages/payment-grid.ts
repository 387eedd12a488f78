import {
  type Cents,
  invalidInput,
  optional,
  plainMoney,
  type Problem,
  readField,
  readFields,
  Refusal,
  sumOf,
  types,
} from '@pecan/kernel';
import { distribute, type Due, duePlace, paymentInputs, type Share } from '@pecan/receivables';
import type { Texts } from '../http/visit';

const SHARE = optional('Payment Amt', types.money);

const tickName = ({ invoice }: Due): string => `pay-${invoice}`;
const shareName = ({ invoice, account }: Omit<Share, 'cents'>): string => `share-${invoice}-${account}`;

/** The dues of the invoices that have Apply Payment ticked. */
function ticked(dues: readonly Due[], form: Texts): Due[] {
  const chosen = dues.filter((due) => form[tickName(due)]);
  if (chosen.length > 0) return chosen;
  throw new Refusal('NOTHING_ENTERED', 'No invoice is chosen. Tick Apply Payment for those that the check pays.');
}

/** The amounts in the grid, if it has any. One whose row has been paid meanwhile is kept, for the command to refuse. */
function sharesIn(form: Texts): Share[] | undefined {
  const problems: Problem[] = [];
  const shares = Object.entries(form).flatMap(([name, text]) => {
    const [, invoice, account] = /^share-(\w{1,6})-(\w{20})$/.exec(name) ?? [];
    if (!invoice || !account || !form[`pay-${invoice}`]) return [];
    const reading = readField(SHARE, text);
    if ('value' in reading) return reading.value === undefined ? [] : { invoice, account, cents: reading.value };
    problems.push({ place: duePlace({ invoice, account }), message: reading.problem });
    return [];
  });
  if (problems.length > 0) throw invalidInput(problems);
  return shares.length > 0 ? shares : undefined;
}

/** The grid as inputs of the command. */
export function gridInputs(dues: readonly Due[], form: Texts): Texts {
  return {
    invoice: [...new Set(ticked(dues, form).map(({ invoice }) => invoice))].join(),
    apply: sharesIn(form)
      ?.map(({ invoice, account, cents }) => `${invoice}/${account}=${plainMoney(cents)}`)
      .join(';'),
  };
}

export type Spread = ReturnType<typeof distribute>;

/** Distribute starts afresh, and Refresh keeps what was typed. */
export function spreadOf(dues: readonly Due[], form: Texts, keepsTyped: boolean): Spread {
  const { amount, paymentDate } = paymentInputs;
  const check = readFields({ amount, paymentDate }, { amount: form.amount, paymentDate: form.paymentDate });
  const billed = ticked(dues, form).filter(({ date }) => date <= (check.paymentDate ?? date));
  return distribute(billed, check.amount, keepsTyped ? sharesIn(form) : undefined);
}

/** The invoices as the template draws them: with the amounts of a spread if there is one, or else as they were typed. */
export function gridOf(
  dues: readonly Due[],
  form: Texts,
  { spread, problems = [], ticksAll }: { spread?: Spread; problems?: readonly Problem[]; ticksAll: boolean },
): object {
  const applied = new Map(spread?.paid.map((due) => [shareName(due), plainMoney(due.cents)]));
  const last = spread?.paid.at(-1);
  const overOn = (due: Due): Cents | undefined =>
    (last && shareName(last) === shareName(due) && spread?.over) || undefined;
  const invoices = [...Map.groupBy(dues, tickName)].map(([tick, own]) => ({
    ...{ ...own[0], tick, isTicked: ticksAll || Boolean(form[tick]) },
    accounts: own.map((due) => ({
      ...{ ...due, field: shareName(due), place: duePlace(due), over: overOn(due) },
      value: spread ? applied.get(shareName(due)) : form[shareName(due)],
      error: problems.find(({ place }) => place === duePlace(due))?.message,
    })),
  }));
  return {
    invoices,
    balance: sumOf(dues, ({ balance }) => balance),
    applied: spread && sumOf(spread.paid, ({ cents }) => cents),
    over: spread?.over,
    notices: spread?.notices,
  };
}
