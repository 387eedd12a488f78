import { join } from 'node:path';
import { type EventLog, KeyFile, type Keyring, SqliteEventLog } from '@pecan/ledger';
import { type ReadStore, SqliteReadStore } from '@pecan/read-store';

/** Where one district's ledger is kept. */
export interface Stores {
  readonly log: EventLog;
  readonly readStore: ReadStore;
  readonly keyring: Keyring;
}

export interface Settings {
  readonly dataFolder: string;
  readonly keyFile?: string;
}

export function openStores({ dataFolder, keyFile }: Settings): Stores {
  return {
    log: new SqliteEventLog(join(dataFolder, 'log.sqlite')),
    readStore: new SqliteReadStore(join(dataFolder, 'projections.sqlite')),
    keyring: new KeyFile(keyFile ?? join(dataFolder, 'pecan.key')),
  };
}
