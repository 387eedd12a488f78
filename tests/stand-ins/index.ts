export * from './eventstore/server';
export type { EventStoreCall, EventStoreFault } from './eventstore/node';
export type { StoredEvent } from './eventstore/streams';
export type { Account } from './listener';
export * from './mongo/server';
export type { StoredCollection } from './mongo/collection';
export type { MongoCall, MongoFault } from './mongo/connection';
export * from './openid';
