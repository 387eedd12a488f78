import { allows, forbidden } from '@pecan/access';
import { OWN_REPORTS } from '@pecan/app';
import { type Fields, Refusal } from '@pecan/kernel';
import type { CommandDefinition, Given, Needs, Outcome, Pending, QueryDefinition } from '@pecan/ledger';
import type { ReportDefinition } from '@pecan/reporting';
import type { District, Member, Roster } from '../district';
import { perform, type Result, type Task, type TaskKind } from '../work/tasks';
import { COOKIES, type Visit } from './visit';

export interface Credential {
  readonly district: District;
  readonly roster: Roster;
  readonly member: Member;
  /** Absent for an API token, which no browser sends by itself. */
  readonly session?: { readonly id: string; readonly csrf: string };
}

const visitors = new WeakMap<Visit, Visitor>();

/** A signed-in user's request. All that it does is done in their name, in their district. */
export class Visitor {
  readonly district: District;
  readonly user: string;

  private constructor(
    readonly visit: Visit,
    readonly credential: Credential,
  ) {
    this.district = credential.district;
    this.user = credential.member.user;
    visit.sessionCsrf = this.csrf;
  }

  /** From here on the visit is this user's. */
  static admitted(visit: Visit, credential: Credential): Visitor {
    const visitor = new Visitor(visit, credential);
    visitors.set(visit, visitor);
    return visitor;
  }

  static of(visit: Visit | undefined): Visitor | undefined {
    return visit && visitors.get(visit);
  }

  get csrf(): string | undefined {
    return this.credential.session?.csrf;
  }

  /** Whose jobs and uploads these are. */
  get owner(): string {
    return `${this.district.name}/${this.user}`;
  }

  /** The moment that the pages are turned back to. */
  get asOf(): string | undefined {
    return this.visit.isApi ? undefined : this.visit.cookies[COOKIES.asOf] || undefined;
  }

  may(needs: Needs): boolean {
    return allows(this.credential.member, this.credential.member.grants, needs);
  }

  /** Whether a list of reports should have it. The employee role alone brings only those that are meant for employees. */
  isOffered({ code, needs }: Pick<ReportDefinition, 'code' | 'needs'>): boolean {
    const { member } = this.credential;
    const grants = member.grants.filter(({ role }) => role !== 'employee' || OWN_REPORTS.includes(code));
    return allows(member, grants, needs);
  }

  /** Whether a page should offer it: nothing is changed from the past. */
  mayNow(needs: Needs): boolean {
    return !this.asOf && this.may(needs);
  }

  require(needs: Needs): void {
    if (!this.may(needs)) throw forbidden(this.user, needs);
  }

  requireNow(needs: Needs): void {
    this.require(needs);
    if (this.asOf) throw new Refusal('IN_THE_PAST', 'Pecan is turned back to an earlier moment. Return to now first.');
  }

  /** What a task that reads needs, beside its own kind. A preview is always of now. */
  asking(given: Given, pending?: Pending): Pick<Task<'query'>, 'given' | 'vantage'> {
    const asOf = given.asOf || (pending ? undefined : this.asOf);
    return { given: { ...given, asOf }, vantage: { asker: this.user, pending } };
  }

  ask<T>(definition: QueryDefinition<Fields, T>, given: Given = {}, pending?: Pending): Promise<T> {
    const task = { kind: 'query', name: definition.name, ...this.asking(given, pending) } as const;
    return this.read(task, definition.isQuick?.(given)) as Promise<T>;
  }

  read<K extends Exclude<TaskKind, 'command' | 'catchUp'>>(task: Task<K>, isQuick = false): Promise<Result<K>> {
    const reading = task as Task<'query'>;
    if (isQuick && !reading.vantage.pending) return perform(this.district.pecan, task);
    return this.send(reading, false);
  }

  execute({ name }: CommandDefinition, given: Given, mostRows?: number): Promise<Outcome> {
    const task = { kind: 'command', name, given: { ...given, actor: this.user }, mostRows } as const;
    return this.send(task, given.dryRun !== true) as Promise<Outcome>;
  }

  private send(task: Task, writes: boolean): Promise<unknown> {
    return this.district.send(task, { user: this.user, writes, watcher: (now) => (this.visit.progress = now) });
  }
}
