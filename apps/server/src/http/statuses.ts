import type { Refusal } from '@pecan/kernel';

const STATUSES: readonly (readonly [number, RegExp])[] = [
  [400, /^INVALID_INPUT$/],
  [401, /^(NOT_SIGNED_IN|SIGN_IN_FAILED|OPENID_FAILED)$/],
  [403, /^(FORBIDDEN|CSRF_REFUSED|OTHER_DISTRICT|OWN_REQUEST|OWN_ACCESS|INVITATION_INVALID|FIRST_RUN_CLOSED)$/],
  [404, /^NOT_FOUND$/],
  [409, /^(ALREADY_.*|CHANGED_SINCE_.*|CHECK_ALREADY_VOID|LATER_COMMITS_DEPEND|NUMBER_USED|IN_THE_PAST)$/],
  [411, /^LENGTH_REQUIRED$/],
  [413, /^TOO_LARGE$/],
  [415, /^UNSUPPORTED_TYPE$/],
  [429, /^TOO_MANY_(ATTEMPTS|JOBS)$/],
  [500, /^FAULT$/],
  [
    503,
    /^(STORE_.*|KEY_.*|DISK_FULL|LEDGER_BUSY|LOG_MISMATCH|OUTCOME_UNKNOWN|RESTORE_UNFINISHED|SERVER_STOPPING|WORKER_LOST)$/,
  ],
];

/** Programs should go by the code. The status says only whether to mend the request, sign in, or wait. */
export function statusOf({ code }: Refusal, method: string): number {
  if (method === 'GET' && /^(UNKNOWN|NO_SUCH)_/.test(code)) return 404;
  return STATUSES.find(([, codes]) => codes.test(code))?.[0] ?? 422;
}
