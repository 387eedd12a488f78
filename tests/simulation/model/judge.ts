import { type Books, Disagreement, type Entry, find, type Prediction } from './books';
import { predictInterface } from './finance';
import { predictImport } from './importing';
import { predictCorrection, predictRun } from './payroll';
import { type Answer, type Command, keyOf, type Request, same } from './requests';
import { predictUndo } from './undo';

export interface Verdict {
  readonly books: Books;
  /** The model would have taken another result too. */
  readonly lenient?: boolean;
}

function predict(books: Books, command: Command, answer: Answer): Prediction {
  if (command.kind === 'import') return predictImport(books, command);
  if (command.kind === 'run') return predictRun(books, command);
  if (command.kind === 'interface') return predictInterface(books, command);
  if (command.kind === 'undo') return predictUndo(books, command, answer);
  return predictCorrection(books, command);
}

export function insist(what: string, expected: unknown, actual: unknown) {
  if (same(expected, actual)) return;
  throw new Disagreement(`${what}: expected ${JSON.stringify(expected)}, and Pecan gave ${JSON.stringify(actual)}.`);
}

/** Holds Pecan's answer against the model's, and gives the books as they then are. */
export function judge(books: Books, { command, key, dryRun }: Request, answer: Answer): Verdict {
  const input = JSON.stringify(command);
  const first = key && books.commits.find((commit) => commit.key === key);
  if (first) {
    insist('The result', first.input === input ? 'repeated' : 'IDEMPOTENCY_KEY_REUSED', answer.result);
    if (first.input !== input) return { books };
    insist('The commit', first.number, answer.commit);
    insist('SINCE_UNDONE', books.undoneBy.has(first.number), answer.notices?.includes('SINCE_UNDONE'));
    insistOnDetails(first, answer);
    return { books };
  }

  const { allowed, entry = {} } = predict(books, command, answer);
  const results = allowed.map((result) => (dryRun && /^(committed|unchanged)$/.test(result) ? 'previewed' : result));
  if (!results.includes(answer.result)) insist('The result', results.join(' or '), answer.result);
  const lenient = allowed.length > 1;
  insist('The commit', answer.result === 'committed' ? books.head + 1 : undefined, answer.commit);
  if (answer.result === 'previewed' || answer.result === 'committed') insistOnDetails(entry, answer);
  if (answer.result !== 'committed') return { books, lenient };
  const after = books.with({ ...entry, number: books.head + 1, key, input });
  insistOnInvariants(after);
  return { books: after, lenient };
}

/** Requests that ran at once must have had the answers of some order, one after the other. */
export function judgeRace(books: Books, one: [Request, Answer], other: [Request, Answer]): Books {
  const complaints: string[] = [];
  for (const order of [
    [one, other],
    [other, one],
  ]) {
    try {
      return order.reduce((before, [request, answer]) => judge(before, request, answer).books, books);
    } catch (error) {
      if (!(error instanceof Disagreement)) throw error;
      complaints.push(error.message);
    }
  }
  throw new Disagreement(`Neither order explains the race.\n${complaints.join('\n')}`);
}

function insistOnDetails({ checks = [], undoes = [], restores = [] }: Entry, answer: Answer) {
  const paychecks = checks.map(({ employee, adjNbr, paidBy, number, amounts: { gross, net } }) =>
    [employee, `#${adjNbr}`, paidBy, number, gross, net].join(' '),
  );
  insist('The paychecks', paychecks, answer.paychecks);
  insist('The commits undone', undoes, answer.undone);
  insist('The commits brought back', restores, answer.restored);
}

/** What no order of commands may bring about. It is what holds Pecan where the model is lenient. */
function insistOnInvariants(books: Books) {
  const broken = (what: string) => new Disagreement(`After commit ${books.head}, ${what}.`);
  for (const { employee } of [...books.records.values(), ...books.checks]) {
    if (!find(books.records, 'employees', employee)) throw broken(`${employee} has records or pay, and is not on file`);
  }
  for (const { employee } of books.staff) {
    const { balance, payments, leave } = books.leftTo(employee);
    if (balance < 0n || payments < 0n || (payments === 0n && balance > 0n))
      throw broken(`the contract of ${employee} has ${balance} cents unpaid over ${payments} payments`);
    if (leave < 0n) throw broken(`the leave of ${employee} is overdrawn`);
    for (const payDate of new Set(books.checksOf(employee).map((check) => check.payDate))) {
      const paid = books.open('paid', employee, payDate);
      const rows = paid.flatMap((check) => check.pays);
      if (paid.filter((check) => !check.supplemental).length > 1 || new Set(rows.map(keyOf)).size < rows.length)
        throw broken(`${employee} is paid twice for ${payDate}`);
      const stale = rows.find((row) => !same(row, books.records.get(keyOf(row))));
      if (stale) throw broken(`${keyOf(stale)} is not what was paid`);
    }
  }
  const issued = books.checks.filter(({ action, paidBy }) => action !== 'Void' && paidBy !== 'None');
  if (new Set(issued.map(({ paidBy, number }) => paidBy + number)).size < issued.length)
    throw broken('a check number is used twice');
}
