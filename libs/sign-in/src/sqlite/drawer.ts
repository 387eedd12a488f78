import { Refusal } from '@pecan/kernel';
import { isoTime } from '../time';
import type { SignInFile } from './sign-in-file';

const MOST_OF_A_KIND = 200;
const LONGEST_NAME = 200;
const MOST_BYTES = 1_000_000;

const OF_KIND = 'FROM drawer WHERE user = ? AND kind = ?';

export interface Saved<T> {
  readonly name: string;
  readonly value: T;
  readonly saved: string;
}

/** A user's own small things, such as saved report parameters, kept as JSON. */
export class Drawer {
  constructor(private readonly file: SignInFile) {}

  /** Replaces what had that name. */
  put(user: string, kind: string, name: string, value: unknown): void {
    const { file } = this;
    const json = JSON.stringify(value ?? null);
    if (!name.trim() || name.length > LONGEST_NAME)
      throw new Refusal('INVALID_INPUT', `Save it under a name of 1 to ${LONGEST_NAME} characters.`);
    if (Buffer.byteLength(json) > MOST_BYTES)
      throw new Refusal('INVALID_INPUT', `"${name}" takes more than 1 MB, which is too much to save. Choose less.`);
    file.together(() => {
      if (file.rows(`SELECT 1 ${OF_KIND} AND name <> ?`, user, kind, name).length >= MOST_OF_A_KIND)
        throw new Refusal(
          'DRAWER_FULL',
          `${user} has saved ${MOST_OF_A_KIND} of this kind (${kind}). Remove one first.`,
        );
      file.change('REPLACE INTO drawer VALUES (?, ?, ?, ?, ?)', user, kind, name, file.now(), json);
    });
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller knows what it put there
  get<T>(user: string, kind: string, name: string): T | undefined {
    const [row] = this.file.rows<{ value: string }>(`SELECT value ${OF_KIND} AND name = ?`, user, kind, name);
    return row && (JSON.parse(row.value) as T);
  }

  /** Newest first. */
  list<T>(user: string, kind: string): Saved<T>[] {
    const sql = `SELECT name, value, saved ${OF_KIND} ORDER BY rowid DESC`;
    return this.file
      .rows<{ name: string; value: string; saved: number }>(sql, user, kind)
      .map(({ name, value, saved }) => ({ name, value: JSON.parse(value) as T, saved: isoTime(saved) }));
  }

  remove(user: string, kind: string, name: string): void {
    this.file.change(`DELETE ${OF_KIND} AND name = ?`, user, kind, name);
  }
}
