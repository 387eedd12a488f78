import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { quoted, Refusal, shownUrl } from '@pecan/kernel';
import { type EventLog, EventStoreEventLog, KeyFile, type Keyring, SqliteEventLog } from '@pecan/ledger';
import { MongoReadStore, type ReadStore, SqliteReadStore } from '@pecan/read-store';

/** Where one district's ledger is kept. Nothing above this knows that there are other districts. */
export interface Stores {
  readonly log: EventLog;
  readonly readStore: ReadStore;
  readonly keyring: Keyring;
}

export interface Settings {
  readonly dataFolder: string;
  readonly district?: string;
  /** `{district}` in it stands for the district's name. */
  readonly keyFile?: string;
  /** A URL. With none, or `sqlite:`, the store is a file in the district's folder. */
  readonly eventStore?: string;
  readonly readStore?: string;
}

const DEFAULT_DISTRICT = 'default';
const NAME = /^[a-z\d][a-z\d-]{0,39}$/;
// Windows keeps these names for devices, in any folder.
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** It becomes part of a path, a stream and a collection, so it holds nothing that means anything in one. */
export function districtOf({ district = DEFAULT_DISTRICT }: Settings): string {
  const name = district.toLowerCase();
  if (NAME.test(name) && !RESERVED.test(name)) return name;
  throw new Refusal(
    'BAD_SETTING',
    `${quoted(district)} cannot name a district. Use up to 40 letters, digits and hyphens, like 999-901.`,
  );
}

export function folderOf(settings: Settings): string {
  const district = districtOf(settings);
  return district === DEFAULT_DISTRICT ? settings.dataFolder : join(settings.dataFolder, 'districts', district);
}

/** The district that is named, or else each that has a folder. A data folder with none is the default district's. */
export function districtsIn(settings: Settings): string[] {
  if (settings.district !== undefined) return [districtOf(settings)];
  const folder = join(settings.dataFolder, 'districts');
  const named = (existsSync(folder) ? readdirSync(folder) : []).filter((name) => NAME.test(name)).sort();
  const hasDefault = ['log.sqlite', 'pecan.key'].some((file) => existsSync(join(settings.dataFolder, file)));
  return hasDefault || named.length === 0 ? [DEFAULT_DISTRICT, ...named] : named;
}

export function keyFileOf(settings: Settings): string {
  return settings.keyFile?.replaceAll('{district}', districtOf(settings)) ?? join(folderOf(settings), 'pecan.key');
}

/** The URL of a server, or nothing for the embedded store. */
function serverAt(url: string | undefined, schemes: RegExp, variable: string, example: string): string | undefined {
  if (url === undefined || /^sqlite:?$/.test(url)) return undefined;
  if (schemes.test(url)) return url;
  throw new Refusal(
    'BAD_SETTING',
    `${variable} is ${quoted(shownUrl(url))}. Give a URL like ${example}, or sqlite: for the data folder.`,
  );
}

function placesOf(settings: Settings): { eventStore?: string; mongo?: string; logFile: string; readFile: string } {
  return {
    eventStore: serverAt(
      settings.eventStore,
      /^(esdb|kurrentdb)(\+discover)?:\/\//,
      'PECAN_EVENT_STORE',
      'esdb://host:2113',
    ),
    mongo: serverAt(settings.readStore, /^mongodb(\+srv)?:\/\//, 'PECAN_READ_STORE', 'mongodb://host:27017/pecan'),
    logFile: join(folderOf(settings), 'log.sqlite'),
    readFile: join(folderOf(settings), 'projections.sqlite'),
  };
}

/** Where things are, in words that hold no password. */
export function whereabouts(settings: Settings): { district: string; log: string; projections: string; key: string } {
  const { eventStore, mongo, logFile, readFile } = placesOf(settings);
  return {
    district: districtOf(settings),
    log: eventStore ? shownUrl(eventStore) : logFile,
    projections: mongo ? shownUrl(mongo) : readFile,
    key: keyFileOf(settings),
  };
}

/** Each store connects when it is first used. */
export function openStores(settings: Settings): Stores {
  const district = districtOf(settings);
  const { eventStore, mongo, logFile, readFile } = placesOf(settings);
  return {
    log: eventStore ? new EventStoreEventLog(eventStore, district) : new SqliteEventLog(logFile),
    readStore: mongo ? new MongoReadStore(mongo, district) : new SqliteReadStore(readFile),
    keyring: new KeyFile(keyFileOf(settings)),
  };
}
