import { counted, localDate, printedTime, type Problem, Refusal } from '@pecan/kernel';
import { hashOfLines } from '../commit';
import { type LedgerEvent, type Story, storyText } from '../events';

import { Footprint } from '../history/footprint';
import type { Decision, Occasion, Sources } from './command';
import type { Pass } from './gate';
import type { Review } from './review-code';

const MOST_CHANGES = 50;

export function occasionAfter(commit: number, time: string): Occasion {
  return { commit: commit + 1, time, today: localDate(new Date(time)) };
}

/** The reason is given after the review, so an event that repeats it is still the one that was reviewed. */
function withoutReason(event: LedgerEvent): LedgerEvent {
  const data = event.data as object;
  return 'reason' in data ? { ...event, data: { ...data, reason: undefined } } : event;
}

export function digestOf({ events }: Decision): string {
  return hashOfLines(events.map((event) => JSON.stringify(withoutReason(event)))).slice(0, 32);
}

/** A command with its state loaded. */
export type Decider = (occasion: Occasion) => Decision;

/**
 * Refuses unless today's state gives the very events that were reviewed. Deciding as if it were still that occasion
 * leaves out the one difference that is sure to come, which is the commit's own number and time.
 */
export async function holdToReview(
  review: Review,
  decide: Decider,
  sources: Sources,
  load: (then: Sources) => Promise<Decider>,
): Promise<void> {
  const occasion = occasionAfter(review.commit, review.time);
  const now = decide(occasion);
  if (digestOf(now) === review.digest) return;
  const reviewed = (await load(await sources.asOf(review.commit)))(occasion);
  if (digestOf(reviewed) !== review.digest) throw otherRequest();
  throw new Refusal(
    'CHANGED_SINCE_REVIEW',
    'The result is no longer the one that was reviewed, and nothing was written. Calculate and review it again.',
    await causesOf(reviewed.events, now.events, review.commit, sources),
  );
}

export function otherRequest(): Refusal {
  const remedy = 'Give the same options and files as in the preview, or preview again.';
  return new Refusal('NOT_AS_REVIEWED', `This is not the request that was reviewed. ${remedy}`);
}

/** The employees and the types of the events that are in only one of two decisions. */
function differencesOf(...decisions: (readonly LedgerEvent[])[]): { employees: Set<unknown>; types: Set<string> } {
  const [one = new Set<string>(), other = new Set<string>()] = decisions.map(
    (events) => new Set(events.map((event) => JSON.stringify(event))),
  );
  const differing = [...one, ...other]
    .filter((text) => !one.has(text) || !other.has(text))
    .map((text) => JSON.parse(text) as LedgerEvent<{ employee?: string }>);
  return {
    employees: new Set(differing.flatMap(({ data }) => data.employee ?? [])),
    types: new Set(differing.map(({ type }) => type)),
  };
}

async function mayBeTold({ permission, employee }: Story, pass: Pass): Promise<boolean> {
  return employee === undefined ? pass.holds(permission) : pass.coversEmployee(permission, employee);
}

/** The changes since the review that either result rests on. */
async function causesOf(
  reviewed: readonly LedgerEvent[],
  now: readonly LedgerEvent[],
  since: number,
  sources: Sources,
): Promise<Problem[]> {
  const { catalogue } = sources;
  const read = Footprint.of({ events: [...reviewed, ...now] }, catalogue);
  const differing = differencesOf(reviewed, now);
  const causes: Problem[] = [];
  const others: Problem[] = [];
  for await (const commit of sources.commitsFrom(since + 1)) {
    const place = `Commit ${commit.number}, by ${commit.actor} on ${printedTime(commit.time)}`;
    const whole = sources.pass.covers('read pay', {}) ? commit.summary : commit.command;
    const told = new Set<string>();
    for (const event of commit.events) {
      const type = catalogue.typeOf(event);
      const story = type.story?.(event.data);
      // What cannot be undone, like a check number, is used up: a result that took the same one now differs.
      const isUsedUp = !type.undoing && differing.types.has(event.type);
      const isRead =
        type.undoing &&
        (read.restsOn(Footprint.of({ events: [event] }, catalogue)) || differing.employees.has(story?.employee));
      if (isRead ?? (isUsedUp && story))
        told.add(story && (await mayBeTold(story, sources.pass)) ? storyText(story) : whole);
    }
    causes.push(...[...told].map((message) => ({ place, message })));
    others.push({ place, message: whole });
  }
  const found = causes.length > 0 ? causes : others;
  const rest = { place: 'And more', message: counted(found.length - MOST_CHANGES, 'further change') };
  return found.length > MOST_CHANGES ? [...found.slice(0, MOST_CHANGES), rest] : found;
}
