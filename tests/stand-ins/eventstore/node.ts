import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AppendReq, AppendResp, BatchAppendReq } from '@eventstore/db-client/generated/streams_pb.js';
import streamsPb, { type BatchAppendResp } from '@eventstore/db-client/generated/streams_pb.js';
import {
  type Metadata,
  type sendUnaryData,
  type ServerDuplexStream,
  type ServerReadableStream,
  type ServerWritableStream,
  status,
  type StatusObject,
} from '@grpc/grpc-js';
import type { Faults } from '../faults';
import { type Account, HOST } from '../listener';
import * as messages from './messages';
import type { Append, Outcome, Streams } from './streams';

const { ReadReq, ReadResp } = streamsPb;

export type EventStoreFault =
  /** The call fails, and has no effect. */
  | 'unavailable'
  /** The call is never answered, and has no effect. */
  | 'hang'
  /** An append is stored, or a read sends half of its events, and then the call fails. */
  | 'fail-after'
  /** The same, but then the call is never answered. */
  | 'hang-after'
  /** An append is stored, and answered 200 ms later. */
  | 'slow';

export interface EventStoreCall {
  readonly kind: 'append' | 'read' | 'subscribe';
  readonly stream: string;
  /** Which node took it, from 0. */
  readonly node: number;
  /** Whether an append came through BatchAppend. */
  readonly batch?: boolean;
}

export interface Subscription {
  silence(): void;
  drop(): void;
}

/** What the nodes share. */
export interface Cluster {
  readonly data: Streams;
  readonly faults: Faults<EventStoreFault, EventStoreCall>;
  readonly calls: EventStoreCall[];
  readonly subscriptions: Set<Subscription>;
  readonly account: Account | undefined;
  leader(): { readonly node: number; readonly port: number };
}

type Read = ServerWritableStream<ReadReq, ReadResp>;

const SLOW_MS = 200;
const unavailable = (): StatusObject => messages.failure(status.UNAVAILABLE, 'Server Is Not Ready');

/** One node's Streams service. */
export class Node {
  constructor(
    private readonly number: number,
    private readonly cluster: Cluster,
  ) {}

  append(call: ServerReadableStream<AppendReq, AppendResp>, reply: sendUnaryData<AppendResp>): void {
    let append: Append = { stream: '', expected: 'any', events: [] };
    call.on('data', (request: AppendReq) => {
      const [options, message] = [request.getOptions(), request.getProposedMessage()];
      if (options) append = messages.appendIn(options);
      if (message) append.events.push(messages.eventIn(message));
    });
    call.on('end', () => {
      if (call.cancelled) return;
      void this.store(append, call.metadata, false, reply, (outcome) => {
        if ('revision' in outcome) reply(null, messages.appendResponse(append, outcome));
        else if (outcome.kind === 'too-large') reply(messages.tooLarge(this.cluster.data.maxAppendSize));
        else reply(messages.streamDeleted(append.stream));
      });
    });
  }

  batchAppend(call: ServerDuplexStream<BatchAppendReq, BatchAppendResp>): void {
    const open = new Map<string, Append>();
    const fail = (failure: StatusObject): void => void call.emit('error', failure);
    call.on('data', (request: BatchAppendReq) => {
      const id = request.getCorrelationId()?.getString() ?? '';
      const options = request.getOptions();
      if (options) open.set(id, messages.appendIn(options));
      const append = open.get(id);
      append?.events.push(...request.getProposedMessagesList().map(messages.eventIn));
      if (!append || !request.getIsFinal()) return;
      open.delete(id);
      void this.store(append, call.metadata, true, fail, (outcome) => {
        if (call.writable) call.write(messages.batchResponse(id, append, outcome, this.cluster.data.maxAppendSize));
      });
    });
    call.on('end', () => call.end());
  }

  read(call: Read): void {
    const fail = (failure: StatusObject): void => void call.emit('error', failure);
    const options = call.request.getOptions();
    const start = options?.getStream();
    if (!options || !start) return fail(messages.failure(status.UNIMPLEMENTED, 'The stand-in does not read $all.'));
    const stream = messages.nameIn(start.getStreamIdentifier());
    const refusal = this.refusalOf(call.metadata);
    if (refusal) return fail(refusal);
    const fault = this.record({ kind: options.hasSubscription() ? 'subscribe' : 'read', stream });
    if (fault === 'hang') return;
    if (fault === 'unavailable') return fail(unavailable());
    if (this.cluster.data.tombstones.has(stream)) return fail(messages.streamDeleted(stream));

    const events = this.cluster.data.seenBy(this.role, stream);
    const revision = start.hasRevision() ? Number(start.getRevision()) : start.hasEnd() ? events.length : 0;
    // A subscription starts after its revision, and a read at it.
    if (options.hasSubscription()) return this.subscribe(call, stream, revision + Number(start.hasRevision()));
    const all = [...events.entries()];
    const backwards = options.getReadDirection() === ReadReq.Options.ReadDirection.BACKWARDS;
    const found = backwards ? all.slice(0, revision + 1).reverse() : all.slice(revision);
    const page = found.slice(0, Number(options.getCount()));
    const cut = fault === 'fail-after' || fault === 'hang-after';
    for (const [at, event] of cut ? page.slice(0, page.length >> 1) : page) {
      call.write(messages.eventResponse(stream, at, event));
    }
    if (fault === 'fail-after') fail(unavailable());
    if (cut) return;
    if (events.length === 0) {
      const missing = new ReadResp.StreamNotFound().setStreamIdentifier(messages.identifierOf(stream));
      call.write(new ReadResp().setStreamNotFound(missing));
    }
    call.end();
  }

  private get role(): 'leader' | 'follower' {
    return this.cluster.leader().node === this.number ? 'leader' : 'follower';
  }

  private subscribe(call: Read, stream: string, from: number): void {
    const { data, subscriptions } = this.cluster;
    let next = from;
    const deliver = (): void => {
      for (const event of data.seenBy(this.role, stream).slice(next)) {
        call.write(messages.eventResponse(stream, next++, event));
      }
    };
    const subscription: Subscription = {
      silence: () => data.off('change', deliver),
      drop: () => {
        forget();
        call.emit('error', unavailable());
      },
    };
    const forget = (): void => {
      subscription.silence();
      subscriptions.delete(subscription);
    };
    subscriptions.add(subscription);
    call.on('cancelled', forget);
    data.on('change', deliver);
    call.write(new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation().setSubscriptionId(randomUUID())));
    deliver();
    call.write(new ReadResp().setCaughtUp(new ReadResp.CaughtUp()));
  }

  // A follower passes an append on to the leader, unless the call demands the leader itself.
  private async store(
    append: Append,
    metadata: Metadata,
    batch: boolean,
    fail: (failure: StatusObject) => void,
    answer: (outcome: Outcome) => void,
  ): Promise<void> {
    const refusal = this.refusalOf(metadata) ?? messages.faultIn(append);
    if (refusal) return fail(refusal);
    const fault = this.record({ kind: 'append', stream: append.stream, batch });
    if (fault === 'hang') return;
    if (fault === 'unavailable') return fail(unavailable());
    const outcome = this.cluster.data.append(append);
    if (fault === 'slow') await sleep(SLOW_MS);
    if (fault === 'fail-after') fail(unavailable());
    else if (fault !== 'hang-after') answer(outcome);
  }

  private record(call: Omit<EventStoreCall, 'node'>): EventStoreFault | undefined {
    const taken = { ...call, node: this.number };
    this.cluster.calls.push(taken);
    return this.cluster.faults.take(taken);
  }

  private refusalOf(metadata: Metadata): StatusObject | undefined {
    const { account } = this.cluster;
    const [given] = metadata.get('authorization');
    if (account && given === undefined) {
      return messages.failure(status.PERMISSION_DENIED, 'Access Denied', { exception: 'access-denied' });
    }
    if (account && given !== `Basic ${Buffer.from(`${account.user}:${account.password}`).toString('base64')}`) {
      return messages.failure(status.UNAUTHENTICATED, 'Unauthenticated');
    }
    if (this.role === 'leader' || metadata.get('requires-leader')[0] !== 'true') return undefined;
    return messages.failure(status.NOT_FOUND, 'Leader info available', {
      exception: 'not-leader',
      'leader-endpoint-host': HOST,
      'leader-endpoint-port': this.cluster.leader().port,
    });
  }
}
