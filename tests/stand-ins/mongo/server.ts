import { createSecureContext, TLSSocket } from 'node:tls';
import { type Document, ObjectId } from 'mongodb';
import { TrustFile } from '../certificate';
import { Faults } from '../faults';
import { type Account, HOST, Listener, userInfo } from '../listener';
import type { StoredCollection } from './collection';
import { Commands } from './commands';
import { type Deployment, type MongoCall, type MongoFault, Connection } from './connection';
import { MAX_DOCUMENT, MAX_MESSAGE, MAX_WRITE_BATCH } from './wire';

export interface MongoOptions {
  /** A set of one member, to which the driver retries writes. It is a standalone server by default. */
  readonly replicaSet?: boolean;
  readonly tls?: boolean;
  readonly account?: Account;
}

const SET_NAME = 'stand-in';
const WIRE_VERSION_OF_6_0 = 17;

/** What the real driver needs of MongoDB to write, query and aggregate without transactions. */
export class MongoStandIn {
  readonly faults = new Faults<MongoFault, MongoCall>();
  /** Every command on data, with its filter and write concern. */
  readonly calls: MongoCall[] = [];
  private readonly commands = new Commands();
  private readonly electionId = new ObjectId();
  private readonly trust: TrustFile | undefined;
  private readonly listener: Listener;

  constructor(private readonly options: MongoOptions) {
    this.trust = options.tls ? new TrustFile() : undefined;
    const secureContext = this.trust && createSecureContext(this.trust.certificate);
    const deployment: Deployment = {
      commands: this.commands,
      faults: this.faults,
      calls: this.calls,
      account: options.account,
      replicaSet: options.replicaSet ?? false,
      retryable: new Map(),
      hello: () => this.hello(),
    };
    this.listener = new Listener((socket) =>
      new Connection(
        secureContext ? new TLSSocket(socket, { isServer: true, secureContext }) : socket,
        deployment,
      ).serve(),
    );
  }

  /** Of the database `pecan`. It always has a query, so a test can add `&option=value`. */
  get url(): string {
    const tls = this.trust ? `tls=true&tlsCAFile=${encodeURIComponent(this.trust.path)}` : 'tls=false';
    const set = this.options.replicaSet ? `&replicaSet=${SET_NAME}` : '';
    return `mongodb://${userInfo(this.options.account)}${this.address}/pecan?${tls}${set}`;
  }

  /** By namespace: the database, a dot, and the collection. A test may edit them. */
  get collections(): Map<string, StoredCollection> {
    return this.commands.collections;
  }

  get cursors(): number {
    return this.commands.cursors.size;
  }

  get connections(): number {
    return this.listener.connections;
  }

  /** The one collection whose namespace fits. */
  collection(pattern: RegExp): StoredCollection {
    const found = [...this.collections].filter(([namespace]) => pattern.test(namespace));
    if (found.length !== 1) throw new Error(`${found.length} collections fit ${pattern}.`);
    return found[0]![1];
  }

  /** As a crash does: connections and cursors are lost. The data is kept. */
  async stop(): Promise<void> {
    await this.listener.stop();
    this.trust?.remove();
  }

  /** On the same port, whether it was running or not. */
  async restart(): Promise<void> {
    await this.listener.stop();
    this.commands.cursors.clear();
    this.trust?.write();
    await this.listener.start();
  }

  private get address(): string {
    return `${HOST}:${this.listener.port}`;
  }

  private hello(): Document {
    const { address, electionId } = this;
    const member = { setName: SET_NAME, setVersion: 1, electionId, hosts: [address], primary: address, me: address };
    return {
      helloOk: true,
      ismaster: true,
      isWritablePrimary: true,
      maxBsonObjectSize: MAX_DOCUMENT,
      maxMessageSizeBytes: MAX_MESSAGE,
      maxWriteBatchSize: MAX_WRITE_BATCH,
      logicalSessionTimeoutMinutes: 30,
      minWireVersion: 0,
      maxWireVersion: WIRE_VERSION_OF_6_0,
      ...(this.options.replicaSet && member),
    };
  }
}

export async function startMongo(options: MongoOptions = {}): Promise<MongoStandIn> {
  const standIn = new MongoStandIn(options);
  await standIn.restart();
  return standIn;
}
