import { randomBytes } from 'node:crypto';
import { commands } from '@pecan/app';
import { by, Refusal, without } from '@pecan/kernel';
import {
  type CommandDefinition,
  commandNamed,
  type Given,
  inputsOf,
  type Outcome,
  type Pending,
  type Upload,
} from '@pecan/ledger';
import type { Visitor } from '../http/visitor';

export const MOST_ROWS = 200;
const MOST_KEPT = 30;
const KIND = 'preview';

/** An outcome as it is kept: with no file or secret, and only its first notices. */
export interface Kept extends Omit<Outcome, 'file' | 'disclosed'> {
  readonly failures: number;
  readonly warnings: number;
}

/** A command that a user has previewed. It outlasts the page, a sign-out and a restart. */
export interface Preview {
  readonly id: string;
  readonly command: string;
  /** Absent when it may hold secrets, and so is only in memory. */
  readonly given?: Given;
  /** The form that it came from. */
  readonly back?: string;
  /** What the browser named that sending of the form, by which its Back button finds the way there. */
  readonly sending?: string;
  readonly previewed: Kept;
  readonly done?: Kept;
}

function kept(outcome: Outcome): Kept {
  const failures = outcome.notices.filter(({ level }) => level === 'failure').length;
  const notices = outcome.notices.toSorted(by(({ level }) => level)).slice(0, MOST_ROWS);
  return { ...without(outcome, 'file', 'disclosed'), notices, failures, warnings: outcome.notices.length - failures };
}

/** One user's previews. Every command on every page goes this way: preview, review, and then exactly that. */
export class Previews {
  constructor(private readonly visitor: Visitor) {}

  async make(definition: CommandDefinition, input: Given, back?: string): Promise<Preview> {
    const { visitor } = this;
    visitor.requireNow(definition.needs);
    const { fields, uploads } = inputsOf(definition.input.prototype as object);
    // The reason is asked for beside the result, and is no part of it.
    const given = { ...input, reason: fields.reason?.required ? 'Preview' : undefined };
    const previewed = kept(await visitor.execute(definition, { ...given, dryRun: true }, MOST_ROWS + 1));
    const id = randomBytes(9).toString('hex');
    const isSecret = uploads !== undefined || Object.values(fields).some(({ type }) => type.secret);
    if (isSecret) visitor.visit.site.uploads.keep(this.keyOf(id), given, uploads ? (input[uploads] as Upload[]) : []);
    for (const old of this.all().slice(MOST_KEPT - 1))
      visitor.district.signIn.drawer.remove(visitor.user, KIND, old.id);
    const sending = visitor.visit.form.sending?.slice(0, 40);
    return this.save({ id, command: definition.name, given: isSecret ? undefined : given, back, sending, previewed });
  }

  /** The preview's id is the idempotency key, so a second click or a reload repeats the answer and posts nothing. */
  async carryOut(preview: Preview, reason: string | undefined): Promise<Outcome> {
    const { given, command } = this.pendingOf(preview);
    const definition = commandNamed(command, commands);
    this.visitor.requireNow(definition.needs);
    const input = { ...given, reason, idempotencyKey: `preview-${preview.id}` };
    const outcome = await this.visitor.execute(definition, input, MOST_ROWS + 1);
    this.save({ ...preview, given: preview.given && { ...preview.given, reason }, done: kept(outcome) });
    return outcome;
  }

  /** Newest first. */
  all(): (Preview & { readonly saved: string })[] {
    const { district, user } = this.visitor;
    return district.signIn.drawer.list<Preview>(user, KIND).map(({ value, saved }) => ({ ...value, saved }));
  }

  named(id = ''): Preview {
    const preview = this.visitor.district.signIn.drawer.get<Preview>(this.visitor.user, KIND, id);
    if (!preview)
      throw new Refusal('UNKNOWN_PREVIEW', `You have no such preview; your last ${MOST_KEPT} are kept. Start again.`);
    this.visitor.require(commandNamed(preview.command, commands).needs);
    return preview;
  }

  /** For looking at the ledger as it would be after a preview. One that has been carried out is simply there. */
  pendingNamed(id: string | undefined): Pending | undefined {
    const preview = id ? this.named(id) : undefined;
    return preview && (!preview.done || preview.done.awaitsApproval) ? this.pendingOf(preview) : undefined;
  }

  pendingOf({ id, command, given, previewed }: Preview): Pending {
    const input = given ?? this.visitor.visit.site.uploads.get(this.keyOf(id));
    if (input) return { command, given: { ...input, reviewed: previewed.review } };
    throw new Refusal('UPLOAD_EXPIRED', 'What you sent was kept for half an hour, and is gone. Send it again.');
  }

  private keyOf(id: string): string {
    return `${this.visitor.owner}/${id}`;
  }

  private save(preview: Preview): Preview {
    this.visitor.district.signIn.drawer.put(this.visitor.user, KIND, preview.id, preview);
    return preview;
  }
}
