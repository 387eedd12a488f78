import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Env, launch, type Result, type Worker } from './processes';

const succeeds = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;
const mount = (folder: string) => succeeds('mount', '-t', 'tmpfs', '-o', 'size=48m', 'tmpfs', folder);
const newFolder = () => mkdtempSync(join(tmpdir(), 'pecan-disk-'));

function canMount() {
  if (process.platform !== 'linux' || process.env.PECAN_TEST_NO_MOUNT) return false;
  const folder = newFolder();
  const mounted = mount(folder) && succeeds('umount', folder);
  rmdirSync(folder);
  return mounted;
}

/** How a disk can be made to run out here, if at all. */
export const METHOD = canMount() ? 'tmpfs' : process.platform === 'win32' ? undefined : 'file size limit';

/** A folder in which a command can be left little room. */
export class SmallDisk {
  readonly folder = newFolder();

  constructor(private readonly worker: Worker) {
    if (METHOD === 'tmpfs' && !mount(this.folder)) throw new Error(`${this.folder} could not be mounted.`);
  }

  /** Runs a command with that much free on the disk, or with no file allowed past that size. Then there is room again. */
  async withRoom(kibibytes: number, env: Env, args: string[]): Promise<Result> {
    if (METHOD !== 'tmpfs') {
      // The limit is in blocks of 512 bytes.
      return launch(env, args, ['sh', '-c', `ulimit -f ${kibibytes * 2} && exec "$@"`, 'sh']).ended;
    }
    return this.filled(kibibytes, () => this.worker.run(env, args));
  }

  /** The same, as `pecan ... > file` on a tmpfs. */
  withRoomForOutput(kibibytes: number, env: Env, args: string[]): Promise<Result> {
    const shell = ['sh', '-c', 'exec "$@" > "$0"', join(this.folder, 'output')];
    return this.filled(kibibytes, () => launch(env, args, shell).ended);
  }

  empty() {
    for (const name of readdirSync(this.folder)) rmSync(join(this.folder, name), { recursive: true });
  }

  async remove() {
    // A process with a file open on it would keep it mounted.
    await this.worker.kill();
    if (METHOD === 'tmpfs') succeeds('umount', this.folder);
    rmSync(this.folder, { recursive: true });
  }

  private async filled(kibibytesLeft: number, command: () => Promise<Result>) {
    const ballast = join(this.folder, 'ballast');
    const { bavail, bsize } = statfsSync(this.folder);
    writeFileSync(ballast, Buffer.alloc(Math.max(0, bavail * bsize - kibibytesLeft * 1024)));
    try {
      return await command();
    } finally {
      rmSync(ballast);
    }
  }
}
