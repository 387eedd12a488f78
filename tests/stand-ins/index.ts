export * from './eventstore/server';
export type { EventStoreCall } from './eventstore/node';
export type { StoredEvent } from './eventstore/streams';
export * from './mongo/server';
export type { MongoCall } from './mongo/connection';
export * from './openid';
