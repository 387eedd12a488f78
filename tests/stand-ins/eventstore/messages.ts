import codePb from '@eventstore/db-client/generated/code_pb.js';
import shared from '@eventstore/db-client/generated/shared_pb.js';
import statusPb from '@eventstore/db-client/generated/status_pb.js';
import streamsPb, { type AppendReq, type BatchAppendReq } from '@eventstore/db-client/generated/streams_pb.js';
import { Metadata, status, type StatusObject } from '@grpc/grpc-js';
import anyPb from 'google-protobuf/google/protobuf/any_pb.js';
import emptyPb from 'google-protobuf/google/protobuf/empty_pb.js';
import type { Append, Expected, Outcome, StoredEvent } from './streams';

// Generated modules make their exports as they run, so Node cannot import them by name.
const { Code } = codePb;
const { Status } = statusPb;
const { AppendResp, BatchAppendResp, ReadResp } = streamsPb;
const { Any } = anyPb;
const { Empty } = emptyPb;

/** A server says what went wrong in the trailers, under `exception`. */
export function failure(code: status, details: string, trailers: Record<string, string | number> = {}): StatusObject {
  const metadata = new Metadata();
  for (const [name, value] of Object.entries(trailers)) metadata.set(name, String(value));
  return { code, details, metadata };
}

export const streamDeleted = (stream: string): StatusObject =>
  failure(status.FAILED_PRECONDITION, `Event stream '${stream}' is deleted.`, {
    exception: 'stream-deleted',
    'stream-name': stream,
  });

export const tooLarge = (limit: number): StatusObject =>
  failure(status.INVALID_ARGUMENT, `Maximum Append Size of ${limit} Exceeded.`, {
    exception: 'maximum-append-size-exceeded',
    'maximum-append-size': limit,
  });

export const nameIn = (identifier?: shared.StreamIdentifier): string =>
  Buffer.from(identifier?.getStreamName_asU8() ?? []).toString();

export const identifierOf = (stream: string): shared.StreamIdentifier =>
  new shared.StreamIdentifier().setStreamName(new Uint8Array(Buffer.from(stream)));

export function appendIn(options: AppendReq.Options | BatchAppendReq.Options): Append {
  let expected: Expected = Number('getRevision' in options ? options.getRevision() : options.getStreamPosition());
  if (options.hasNoStream()) expected = 'no_stream';
  if (options.hasAny()) expected = 'any';
  if (options.hasStreamExists()) expected = 'stream_exists';
  return { stream: nameIn(options.getStreamIdentifier()), expected, events: [] };
}

export function eventIn(message: AppendReq.ProposedMessage | BatchAppendReq.ProposedMessage): StoredEvent {
  return {
    id: message.getId()?.getString() ?? '',
    type: message.getMetadataMap().get('type') ?? '',
    contentType: message.getMetadataMap().get('content-type') ?? '',
    data: Buffer.from(message.getData_asU8()),
    metadata: Buffer.from(message.getCustomMetadata_asU8()),
  };
}

export function faultIn({ stream, events }: Append): StatusObject | undefined {
  const whole = ({ id, type, contentType }: StoredEvent): boolean =>
    /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(id) && type !== '' && contentType !== '';
  if (stream !== '' && events.every(whole)) return undefined;
  return failure(status.INVALID_ARGUMENT, 'An append needs a stream, and each event a UUID, type and content type.');
}

export function eventResponse(stream: string, revision: number, event: StoredEvent): ReadResp {
  const recorded = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new shared.UUID().setString(event.id))
    .setStreamIdentifier(identifierOf(stream))
    .setStreamRevision(String(revision))
    .setData(new Uint8Array(event.data))
    .setCustomMetadata(new Uint8Array(event.metadata));
  recorded.getMetadataMap().set('type', event.type).set('content-type', event.contentType).set('created', '0');
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(recorded).setNoPosition(new shared.Empty()));
}

export function appendResponse({ expected }: Append, { kind, revision }: Outcome & { revision: number }): AppendResp {
  const none = new shared.Empty();
  if (kind === 'success') {
    const success = new AppendResp.Success().setNoPosition(none);
    return new AppendResp().setSuccess(
      revision < 0 ? success.setNoStream(none) : success.setCurrentRevision(String(revision)),
    );
  }
  const wrong = new AppendResp.WrongExpectedVersion();
  if (revision < 0) wrong.setCurrentNoStream(none);
  else wrong.setCurrentRevision(String(revision));
  if (typeof expected === 'number') wrong.setExpectedRevision(String(expected));
  else if (expected === 'no_stream') wrong.setExpectedNoStream(none);
  else wrong.setExpectedStreamExists(none);
  return new AppendResp().setWrongExpectedVersion(wrong);
}

/** On the batch path a refusal is a message like any other, and the call stays open. */
export function batchResponse(id: string, append: Append, outcome: Outcome, limit: number): BatchAppendResp {
  const identifier = identifierOf(append.stream);
  const response = new BatchAppendResp().setCorrelationId(new shared.UUID().setString(id));
  response.setStreamIdentifier(identifier);
  const refused = (code: Code, name: string, details: { serializeBinary(): Uint8Array }): BatchAppendResp => {
    const packed = new Any();
    packed.pack(details.serializeBinary(), `event_store.client.${name}`);
    return response.setError(new Status().setCode(code).setMessage(name).setDetails(packed));
  };
  switch (outcome.kind) {
    case 'success':
      return response.setSuccess(
        new BatchAppendResp.Success().setCurrentRevision(String(Math.max(0, outcome.revision))),
      );
    case 'stream-deleted':
      return refused(Code.NOT_FOUND, 'StreamDeleted', new shared.StreamDeleted().setStreamIdentifier(identifier));
    case 'too-large': {
      const details = new shared.MaximumAppendSizeExceeded().setMaxappendsize(limit);
      return refused(Code.INVALID_ARGUMENT, 'MaximumAppendSizeExceeded', details);
    }
    case 'wrong-expected-version': {
      const wrong = new shared.WrongExpectedVersion();
      if (outcome.revision < 0) wrong.setCurrentNoStream(new Empty());
      else wrong.setCurrentStreamRevision(String(outcome.revision));
      if (typeof append.expected === 'number') wrong.setExpectedStreamPosition(String(append.expected));
      else if (append.expected === 'no_stream') wrong.setExpectedNoStream(new Empty());
      else wrong.setExpectedStreamExists(new Empty());
      return refused(Code.ALREADY_EXISTS, 'WrongExpectedVersion', wrong);
    }
  }
}
