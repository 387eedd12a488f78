import { channel } from 'node:diagnostics_channel';

export interface Progress {
  /** What is being done: `Calculating paychecks`. */
  readonly step: string;
  readonly done?: number;
  readonly of?: number;
}

const progress = channel('pecan:progress');

/** Tells whoever is watching this process how far long work has come. It changes no result. */
export function reportProgress(step: string, done?: number, of?: number): void {
  if (progress.hasSubscribers) progress.publish({ step, done, of } satisfies Progress);
}

/** Gives the way to stop watching. */
export function watchProgress(watcher: (progress: Progress) => void): () => void {
  const listener = (message: unknown): void => watcher(message as Progress);
  progress.subscribe(listener);
  return () => progress.unsubscribe(listener);
}
