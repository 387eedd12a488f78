import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { folderOf, openStores, Pecan, type Settings } from '@pecan/app';
import { Injector } from './faults';

export type StoreKind = 'sqlite' | 'servers';

export interface Instance {
  readonly pecan: Pecan;
  readonly injector: Injector;
}

/** Two instances of Pecan on one district's stores, and their clock. */
export class Deployment {
  now = new Date('2025-10-01T12:00:00Z');
  instances: Instance[] = [];
  readonly folder = mkdtempSync(join(tmpdir(), 'pecan-simulation-'));
  private settings: Settings = { dataFolder: this.folder, keyFile: join(this.folder, 'pecan.key') };
  private servers: { stop(): Promise<void> }[] = [];
  private moves = 0;

  async start(stores: StoreKind) {
    if (stores === 'servers') {
      const { startEventStore, startMongo } = await import('../stand-ins');
      const [eventStore, mongo] = [await startEventStore(), await startMongo()];
      this.servers = [eventStore, mongo];
      this.settings = { ...this.settings, eventStore: eventStore.url, readStore: mongo.url };
    }
    await this.restart();
  }

  async restart(whileDown = () => {}) {
    await this.closeInstances();
    whileDown();
    for (const injector of [new Injector(), new Injector()]) {
      const pecan = await Pecan.open(injector.wrap(openStores(this.settings)), () => this.now);
      this.instances.push({ pecan, injector });
    }
  }

  /** The file is deleted, or the server's database is a new one. */
  loseProjections() {
    return this.restart(() => {
      const readStore = this.settings.readStore?.replace(/\/\w+\?/, `/pecan${++this.moves}?`);
      this.settings = { ...this.settings, readStore };
      for (const ending of ['', '-wal', '-shm'])
        rmSync(join(folderOf(this.settings), `projections.sqlite${ending}`), { force: true });
    });
  }

  /** Only the key comes along. */
  moveToEmptyStores() {
    return this.restart(() => (this.settings = { ...this.settings, district: `restored-${++this.moves}` }));
  }

  async stop() {
    await this.closeInstances();
    for (const server of this.servers) await server.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async closeInstances() {
    for (const { pecan } of this.instances.splice(0)) await pecan.close();
  }
}
