import { randomBytes } from 'node:crypto';
import { type Progress, Refusal } from '@pecan/kernel';
import type { Request } from 'express';
import type { Reply } from './reply';

export const KEEP_MINUTES = 15;
const MOST_KEPT_FOR_ONE = 10;

/** What a job needs to know of the visitor who began it. */
interface Asker {
  readonly owner: string;
  readonly asOf: string | undefined;
  readonly credential: { readonly member: object };
  readonly visit: {
    readonly request: Request;
    readonly method: string;
    readonly query: Readonly<Record<string, string | undefined>>;
    readonly progress: Progress | undefined;
  };
}

/** A request that is taking long. Its user may leave, and come back for the answer. */
export interface Job {
  readonly id: string;
  readonly visitor: Asker;
  readonly started: string;
  readonly answer: Promise<Reply>;
  ended?: { readonly isFile: boolean };
}

export class Jobs {
  private readonly jobs = new Map<string, Job>();

  keep(visitor: Asker, answer: Promise<Reply>): Job {
    for (const old of this.of(visitor)
      .filter(({ ended }) => ended)
      .slice(MOST_KEPT_FOR_ONE - 1))
      this.jobs.delete(old.id);
    const job: Job = { id: randomBytes(12).toString('hex'), visitor, started: new Date().toISOString(), answer };
    this.jobs.set(job.id, job);
    void Promise.allSettled([answer]).then(([outcome]) => {
      job.ended = { isFile: outcome.status === 'fulfilled' && 'file' in outcome.value };
      setTimeout(() => this.jobs.delete(job.id), KEEP_MINUTES * 60_000).unref();
    });
    return job;
  }

  /** Newest first. One that was begun with other roles than the user has now is theirs no more. */
  of(visitor: Asker): Job[] {
    const roles = ({ credential }: Asker): string => JSON.stringify(credential.member);
    const isOwn = (job: Job): boolean => job.visitor.owner === visitor.owner && roles(job.visitor) === roles(visitor);
    return [...this.jobs.values()].filter(isOwn).reverse();
  }

  named(id: string | undefined, visitor: Asker): Job {
    const job = this.of(visitor).find((own) => own.id === id);
    if (job) return job;
    const cause = `You have no such job. An answer is kept for ${KEEP_MINUTES} minutes, and not over a restart.`;
    throw new Refusal('UNKNOWN_JOB', `${cause} Ask again; a posting that was made is in the log.`);
  }
}

export function jobStatus({ id, started, ended, visitor }: Job): Reply {
  const json = {
    id,
    started,
    status: ended ? 'done' : 'running',
    progress: ended ? undefined : visitor.visit.progress,
  };
  return { status: 202, json, headers: { Location: `/api/jobs/${id}`, 'Retry-After': '1' } };
}
