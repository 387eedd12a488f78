import type { Duplex } from 'node:stream';
import { BSON, type Document } from 'mongodb';
import type { Faults } from '../faults';
import type { Account } from '../listener';
import { type Commands, WRITES } from './commands';
import { MECHANISM, Scram } from './scram';
import { CommandError, Framer, replyTo, type Request, requestIn } from './wire';

export type MongoFault =
  /** The connection drops, and the command has no effect. */
  | 'drop-before'
  /** The command takes effect, and the connection drops in place of the reply. */
  | 'drop-after'
  /** The command is never answered, and has no effect. */
  | 'hang'
  /** A write takes effect, but no majority confirms it in time. Other commands pass. */
  | 'write-concern'
  /** A write fails. Other commands pass. */
  | 'out-of-disk'
  | 'not-primary'
  | 'unauthorized';

/** A command on data: handshakes and sign-ins are neither recorded nor struck. */
export interface MongoCall {
  readonly name: string;
  readonly collection: string;
  readonly write: boolean;
  /** As it was sent, with its filter and write concern, but without the documents of an insert. */
  readonly command: Document;
}

/** What the connections share. */
export interface Deployment {
  readonly commands: Commands;
  readonly faults: Faults<MongoFault, MongoCall>;
  readonly calls: MongoCall[];
  readonly account: Account | undefined;
  readonly replicaSet: boolean;
  /** Each client session's latest retryable write, and its answer. */
  readonly retryable: Map<string, { readonly txnNumber: number; readonly reply: Document }>;
  hello(): Document;
}

const NOT_PRIMARY = 10107;
const WRITE_CONCERN_ERROR = {
  code: 64,
  codeName: 'WriteConcernFailed',
  errmsg: 'waiting for replication timed out',
  errInfo: { wtimeout: true },
};

/** One connection. */
export class Connection {
  private readonly scram: Scram;

  constructor(
    private readonly socket: Duplex,
    private readonly deployment: Deployment,
  ) {
    this.scram = new Scram(deployment.account);
  }

  serve(): void {
    const framer = new Framer();
    this.socket.on('error', () => this.socket.destroy());
    this.socket.on('data', (chunk: Buffer) => {
      try {
        for (const message of framer.take(chunk)) {
          const request = requestIn(message);
          const reply = this.replyFor(request);
          if (reply && request.wantsReply) this.socket.write(replyTo(request, reply));
        }
      } catch {
        // A server hangs up on what is not its protocol, such as TLS on a plain port.
        this.socket.destroy();
      }
    });
  }

  private replyFor(request: Request): Document | undefined {
    try {
      const reply = this.answer(request);
      return reply && { ...reply, ok: 1 };
    } catch (error) {
      const { code, codeName } = error instanceof CommandError ? error : { code: 2, codeName: 'BadValue' };
      const labels = code === NOT_PRIMARY && 'txnNumber' in request.command && { errorLabels: ['RetryableWriteError'] };
      return { ok: 0, code, codeName, errmsg: (error as Error).message, ...labels };
    }
  }

  private answer(request: Request): Document | undefined {
    const { command } = request;
    const [name = ''] = Object.keys(command);
    if (/^(hello|ismaster)$/i.test(name)) {
      return { ...this.deployment.hello(), ...(command.saslSupportedMechs && { saslSupportedMechs: [MECHANISM] }) };
    }
    if (request.legacy) throw new CommandError(352, 'UnsupportedOpQueryCommand', `Unsupported OP_QUERY: ${name}`);
    if (name === 'saslStart') return this.scram.start(command);
    if (name === 'saslContinue') return this.scram.finish(command);
    if (name === 'ping' || name === 'endSessions') return {};
    if (this.deployment.account && !this.scram.passed) {
      throw new CommandError(13, 'Unauthorized', `Command ${name} requires authentication`);
    }
    return this.onData(name, request);
  }

  private onData(name: string, request: Request): Document | undefined {
    const command: Document = { ...request.command, documents: undefined };
    const write = WRITES.has(name);
    const call = { name, collection: String(command.collection ?? command[name]), write, command };
    this.deployment.calls.push(call);
    const fault = this.deployment.faults.take(call);
    if (fault === 'not-primary') throw new CommandError(NOT_PRIMARY, 'NotWritablePrimary', 'not primary');
    if (fault === 'unauthorized') throw new CommandError(13, 'Unauthorized', `not authorized to execute ${name}`);
    if (fault === 'out-of-disk' && write) throw new CommandError(14031, 'OutOfDiskSpace', 'No space left on device');
    if (fault === 'hang') return undefined;
    const reply = fault === 'drop-before' ? undefined : this.runOnce(name, request);
    if (fault === 'drop-before' || fault === 'drop-after') return void this.socket.destroy();
    return fault === 'write-concern' && write ? { ...reply, writeConcernError: WRITE_CONCERN_ERROR } : reply;
  }

  /** A replica set answers a retried write from memory. */
  private runOnce(name: string, request: Request): Document {
    const { commands, replicaSet, retryable } = this.deployment;
    const { lsid, txnNumber } = request.command;
    if (txnNumber === undefined) return commands.run(name, request);
    if (!replicaSet) throw new CommandError(20, 'IllegalOperation', 'Transaction numbers need a replica set member');
    const session = BSON.EJSON.stringify(lsid);
    const earlier = retryable.get(session);
    const reply = earlier && earlier.txnNumber === txnNumber ? earlier.reply : commands.run(name, request);
    retryable.set(session, { txnNumber, reply });
    return reply;
  }
}
