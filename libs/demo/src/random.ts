import { createHash } from 'node:crypto';

/** The only source of chance: the hash of a seed and a counter, which is the same on every machine. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** A stream of its own, so that what it draws moves nothing here. */
  fork(name: string | number): Random {
    return new Random(`${this.seed}/${name}`);
  }

  /** Both ends count. */
  between(least: number, most: number): number {
    const bits = createHash('sha256').update(`${this.seed}#${this.draws++}`).digest().readUIntBE(0, 6);
    return least + (bits % (most - least + 1));
  }

  percent(chance: number): boolean {
    return this.between(1, 100) <= chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  /** Nothing, if there is nothing to pick. */
  any<T>(items: readonly T[]): T | undefined {
    return items.length > 0 ? this.pick(items) : undefined;
  }

  weighted<Name extends string>(weights: Readonly<Record<Name, number>>): Name {
    const entries = Object.entries(weights) as [Name, number][];
    return this.pick(entries.flatMap(([name, weight]) => Array<Name>(weight).fill(name)));
  }
}
