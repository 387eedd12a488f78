import { send } from './client';
import { Deployment, type Instance } from './deployment';
import type { Fault } from './faults';
import { Books } from './model/books';
import { expectedFigures } from './model/figures';
import { insist, judge } from './model/judge';
import type { Answer, Request } from './model/requests';
import type { Random } from '@pecan/demo';
import { randomRoster } from './random-staff';
import { shownFigures } from './shown-figures';
import { randomMix } from './workload';

/** One run's Pecan and model, side by side, with a record of what happened. */
export class World {
  readonly deployment = new Deployment();
  readonly mix: Record<string, number>;
  books: Books;
  step = 0;
  /** Every request that had an idempotency key. */
  readonly keyed: Request[] = [];
  /** The time of each step, and the commit that it ended at. */
  readonly moments: { time: string; commit: number }[] = [];
  readonly trace: string[] = [];
  readonly counts = new Map<string, number>();

  constructor(random: Random) {
    this.books = new Books(randomRoster(random));
    this.mix = randomMix(random);
  }

  count(what: string) {
    this.counts.set(what, (this.counts.get(what) ?? 0) + 1);
  }

  note(line: string) {
    this.trace.push(`${String(this.step).padStart(4)}  ${line}`);
  }

  noteAnswer(request: Request, { result, commit, undone = [], message }: Answer) {
    const answer = [result, commit, undone.length > 0 && `(undoes ${undone.join()})`, message].filter(Boolean);
    this.note(`${JSON.stringify(request).replaceAll('"', '')} → ${answer.join(' ')}`);
    this.count(`result: ${result}`);
  }

  anyInstance(random: Random) {
    return random.pick(this.deployment.instances);
  }

  /** Does the work under a fault, and says whether the fault struck. */
  async under(fault: Fault | undefined, { injector }: Instance, work: () => Promise<Answer>) {
    const answer = await injector.during(fault, work);
    if (injector.struck) {
      this.count(`fault: ${fault!.kind}`);
      this.note(`fault: ${fault!.kind}, ${fault!.code}, ${injector.struck}`);
    }
    return { answer, struck: injector.struck };
  }

  async send(instance: Instance, request: Request, fault?: Fault) {
    const sent = await this.under(fault, instance, () => send(instance.pecan, request, this.books.roster));
    this.noteAnswer(request, sent.answer);
    return sent;
  }

  judge(request: Request, answer: Answer) {
    const { books, lenient } = judge(this.books, request, answer);
    this.books = books;
    this.count(lenient ? 'judged leniently' : 'judged strictly');
  }

  /** It asks only the log, so projections that are behind stay behind for the next step. */
  async checkHead({ pecan }: Instance) {
    insist('The head of the log', this.books.head, (await pecan.ledger.head()).number);
  }

  async checkFigures({ pecan }: Instance, commit = this.books.head, asOf?: number | string) {
    const shown = await shownFigures(pecan, commit, asOf);
    expectedFigures(this.books.asOf(commit)).insistOn(shown, asOf ? `as of ${asOf}` : `at commit ${commit}`);
  }
}
