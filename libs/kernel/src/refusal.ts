/** One thing that stands in the way: where it is, and its cause and remedy. */
export interface Problem {
  readonly place: string;
  readonly message: string;
}

/**
 * Pecan declines a request, and has written nothing. The code is a contract with programs: it keeps its meaning.
 * A broken invariant is an ordinary Error, never a Refusal.
 */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly code: string,
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}

/** Something to know about a request that went through. A failure left one employee unpaid; a warning did not. */
export interface Notice {
  readonly level: 'failure' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly employee?: string;
}

export function warning(code: string, message: string, employee?: string): Notice {
  return { level: 'warning', code, message, employee };
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** The `code` that Node and the stores' drivers put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

/** No space, or none left of the user's quota. */
export function isDiskFull(error: unknown): boolean {
  return /^(ENOSPC|EDQUOT)$/.test(codeOf(error) ?? '');
}

/** Stored data that this release must neither read nor touch. */
export function newerRelease(what: string): Refusal {
  return new Refusal('NEWER_RELEASE', `${what} comes from a newer release of Pecan. Upgrade; nothing was changed.`);
}
