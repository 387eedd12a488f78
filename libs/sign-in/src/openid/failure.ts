import { Refusal } from '@pecan/kernel';

export function openIdFailed(cause: string): Refusal {
  return new Refusal(
    'OPENID_FAILED',
    `Single sign-on failed: ${cause}. Sign in again, and tell an admin if it recurs.`,
  );
}

/** The standard errors that a person can act on. Any other words from outside might quote a secret. */
const PROVIDER_ERRORS =
  /^(access_denied|invalid_(client|grant|request|scope)|unauthorized_client|server_error|temporarily_unavailable)$/;

/** Says what openid-client found wrong, without the codes and tokens that its errors carry. */
export function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { error: answer, code, cause } = error as { error?: string; code?: string; cause?: { message?: string } };
  if (answer !== undefined)
    return openIdFailed(`the identity provider declined${PROVIDER_ERRORS.test(answer) ? ` (${answer})` : ''}`);
  if (code === 'OAUTH_TIMEOUT') return openIdFailed('the identity provider took too long');
  if (!code?.startsWith('OAUTH_')) return openIdFailed('the identity provider could not be reached');
  const part = /"(state|nonce|aud|azp|iss|exp|nbf|sub)"|(signature)/.exec(cause?.message ?? '');
  return openIdFailed(`the identity provider's answer did not pass the checks (${part?.[1] ?? part?.[2] ?? code})`);
}
