import { createHash, createHmac, pbkdf2Sync, randomBytes } from 'node:crypto';
import { Binary, type Document } from 'mongodb';
import type { Account } from '../listener';
import { CommandError } from './wire';

export const MECHANISM = 'SCRAM-SHA-256';
const ITERATIONS = 4096;

export const authenticationFailed = (): CommandError =>
  new CommandError(18, 'AuthenticationFailed', 'Authentication failed.');

const hmac = (key: Buffer, text: string): Buffer => createHmac('sha256', key).update(text).digest();
const textIn = ({ payload }: Document): string => (payload as Binary).toString('utf8');
const step = (done: boolean, text: string): Document => ({
  conversationId: 1,
  done,
  payload: new Binary(Buffer.from(text)),
});

/** The server's side of one connection's sign-in, after RFC 5802 and RFC 7677. */
export class Scram {
  passed = false;
  private readonly salt = randomBytes(16);
  private user = '';
  private nonce = '';
  private said = '';

  constructor(private readonly account: Account | undefined) {}

  start(command: Document): Document {
    const [, first, user, nonce] = /^n,,(n=([^,]*),r=([^,]+))$/.exec(textIn(command)) ?? [];
    if (command.mechanism !== MECHANISM || user === undefined) throw authenticationFailed();
    this.user = user.replaceAll('=2C', ',').replaceAll('=3D', '=');
    this.nonce = `${nonce}${randomBytes(18).toString('base64')}`;
    const challenge = `r=${this.nonce},s=${this.salt.toString('base64')},i=${ITERATIONS}`;
    this.said = `${first},${challenge}`;
    return step(false, challenge);
  }

  finish(command: Document): Document {
    if (this.account?.user !== this.user) throw authenticationFailed();
    const salted = pbkdf2Sync(this.account.password, this.salt, ITERATIONS, 32, 'sha256');
    const unproved = `c=biws,r=${this.nonce}`;
    const conversation = `${this.said},${unproved}`;
    const clientKey = hmac(salted, 'Client Key');
    const signature = hmac(createHash('sha256').update(clientKey).digest(), conversation);
    const proof = Buffer.from(clientKey.map((byte, index) => byte ^ signature[index]!));
    if (textIn(command) !== `${unproved},p=${proof.toString('base64')}`) throw authenticationFailed();
    this.passed = true;
    return step(true, `v=${hmac(hmac(salted, 'Server Key'), conversation).toString('base64')}`);
  }
}
