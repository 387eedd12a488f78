import { randomUUID } from 'node:crypto';
import gossipGrpcPb from '@eventstore/db-client/generated/gossip_grpc_pb.js';
import gossipPb from '@eventstore/db-client/generated/gossip_pb.js';
import serverfeaturesGrpcPb from '@eventstore/db-client/generated/serverfeatures_grpc_pb.js';
import serverfeaturesPb from '@eventstore/db-client/generated/serverfeatures_pb.js';
import sharedPb from '@eventstore/db-client/generated/shared_pb.js';
import streamsGrpcPb from '@eventstore/db-client/generated/streams_grpc_pb.js';
import { type sendUnaryData, Server, ServerCredentials } from '@grpc/grpc-js';
import { TrustFile } from '../certificate';
import { Faults } from '../faults';
import { type Account, HOST, Listener, userInfo } from '../listener';
import { type Cluster, type EventStoreCall, type EventStoreFault, Node, type Subscription } from './node';
import { type StoredEvent, Streams } from './streams';

const { GossipService } = gossipGrpcPb;
const { ClusterInfo, EndPoint, MemberInfo } = gossipPb;
const { ServerFeaturesService } = serverfeaturesGrpcPb;
const { SupportedMethod, SupportedMethods } = serverfeaturesPb;
const { UUID } = sharedPb;
const { StreamsService } = streamsGrpcPb;

export interface EventStoreOptions {
  /** Whether it announces BatchAppend, as servers have since 21.10. It does by default. */
  readonly batchAppend?: boolean;
  /** Node 0 leads at first. */
  readonly nodes?: number;
  readonly maxAppendSize?: number;
  /** Turns TLS on as well, because the client sends credentials over nothing else. */
  readonly account?: Account;
}

/** What the real client needs of EventStoreDB to append to, read and follow single streams. */
export class EventStoreStandIn {
  readonly faults = new Faults<EventStoreFault, EventStoreCall>();
  /** Every call that got past the checks of credentials and leader. */
  readonly calls: EventStoreCall[] = [];
  private readonly data: Streams;
  private readonly subscribed = new Set<Subscription>();
  private readonly trust: TrustFile | undefined;
  private readonly listeners: Listener[];
  private leader = 0;

  constructor(private readonly options: EventStoreOptions) {
    this.data = new Streams(options.maxAppendSize ?? 1024 * 1024);
    this.trust = options.account && new TrustFile();
    const cluster: Cluster = {
      data: this.data,
      faults: this.faults,
      calls: this.calls,
      subscriptions: this.subscribed,
      account: options.account,
      leader: () => ({ node: this.leader, port: this.listeners[this.leader]?.port ?? 0 }),
    };
    this.listeners = Array.from({ length: options.nodes ?? 1 }, (_, node) => this.serve(new Node(node, cluster)));
  }

  /** Names every node, so with several the client finds the leader by gossip. */
  get url(): string {
    return this.urlOf(...this.listeners.keys());
  }

  /** The stored events by stream. A test may edit them. */
  get streams(): Map<string, StoredEvent[]> {
    return this.data.events;
  }

  get subscriptions(): number {
    return this.subscribed.size;
  }

  get connections(): number {
    return this.listeners.reduce((count, listener) => count + listener.connections, 0);
  }

  urlOf(...nodes: number[]): string {
    const hosts = nodes.map((node) => `${this.trust ? 'localhost' : HOST}:${this.listeners[node]?.port}`);
    const tls = this.trust ? `tls=true&tlsCAFile=${encodeURIComponent(this.trust.path)}` : 'tls=false';
    return `esdb://${userInfo(this.options.account)}${hosts.join()}?${tls}`;
  }

  /** As a crash does: calls in flight are cut. The data is kept. */
  async stop(): Promise<void> {
    await Promise.all(this.listeners.map((listener) => listener.stop()));
    this.trust?.remove();
  }

  /** On the same ports, whether it was running or not. */
  async restart(): Promise<void> {
    await Promise.all(this.listeners.map((listener) => listener.stop()));
    this.trust?.write();
    for (const listener of this.listeners) await listener.start();
  }

  async stopNode(node: number): Promise<void> {
    await this.listeners[node]?.stop();
  }

  elect(node: number): void {
    this.leader = node;
    this.data.emit('change');
  }

  /** While they lag, followers see nothing new. */
  lagFollowers(lagging = true): void {
    this.data.lag(lagging);
  }

  tombstone(stream: string): void {
    this.data.tombstones.add(stream);
  }

  dropSubscriptions(): void {
    for (const subscription of this.subscribed) subscription.drop();
  }

  /** Those open now stay open, and never deliver again. */
  silenceSubscriptions(): void {
    for (const subscription of this.subscribed) subscription.silence();
  }

  private serve(node: Node): Listener {
    const server = new Server({ 'grpc.max_receive_message_length': 17 * 1024 * 1024, 'grpc.enable_channelz': 0 });
    const batches = this.options.batchAppend ?? true;
    server.addService(StreamsService, {
      append: node.append.bind(node),
      read: node.read.bind(node),
      ...(batches && { batchAppend: node.batchAppend.bind(node) }),
    });
    server.addService(GossipService, {
      read: (_: unknown, reply: sendUnaryData<ClusterInfo>) => reply(null, this.gossip()),
    });
    const methods = ['read', 'append', 'batchappend'].map((name) =>
      new SupportedMethod().setServiceName('event_store.client.streams.streams').setMethodName(name),
    );
    // A server too old for BatchAppend has no ServerFeatures either.
    if (batches) {
      server.addService(ServerFeaturesService, {
        getSupportedMethods: (_: unknown, reply: sendUnaryData<SupportedMethods>) =>
          reply(null, new SupportedMethods().setMethodsList(methods).setEventStoreServerVersion('24.10.0')),
      });
    }
    const { key, cert } = this.trust?.certificate ?? {};
    const injector = server.createConnectionInjector(
      key && cert
        ? ServerCredentials.createSsl(null, [{ private_key: Buffer.from(key), cert_chain: Buffer.from(cert) }])
        : ServerCredentials.createInsecure(),
    );
    return new Listener((socket) => injector.injectConnection(socket));
  }

  private gossip(): ClusterInfo {
    const members = this.listeners.map(({ port }, node) =>
      new MemberInfo()
        .setInstanceId(new UUID().setString(randomUUID()))
        .setState(node === this.leader ? MemberInfo.VNodeState.LEADER : MemberInfo.VNodeState.FOLLOWER)
        .setIsAlive(true)
        .setHttpEndPoint(new EndPoint().setAddress(HOST).setPort(port)),
    );
    return new ClusterInfo().setMembersList(members);
  }
}

export async function startEventStore(options: EventStoreOptions = {}): Promise<EventStoreStandIn> {
  const standIn = new EventStoreStandIn(options);
  await standIn.restart();
  return standIn;
}
