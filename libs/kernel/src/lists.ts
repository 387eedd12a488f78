export function indexBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T> {
  const index = new Map<K, T>();
  for (const item of items) index.set(keyOf(item), item);
  return index;
}

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let sum = 0;
  // Two loops, since one that has met other iterables no longer takes an array's short cut.
  if (Array.isArray(items)) for (const item of items as T[]) sum += amountOf(item);
  else for (const item of items) sum += amountOf(item);
  return sum;
}

export function addTo<K>(sums: Map<K, number>, key: K, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export type Order<T> = (a: T, b: T) => number;

/** Orders by each value in turn. Text compares by code unit, so the result is the same on every machine. */
export function by<T>(...values: ((item: T) => string | number)[]): Order<T> {
  return (a, b) => {
    for (const valueOf of values) {
      const left = valueOf(a);
      const right = valueOf(b);
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  };
}

/** `1 paycheck`, `1,200 paychecks` */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `incomeTax` is `Income Tax`, and `pay-dates` is `Pay Dates`. */
export function headingOf(name: string): string {
  const words = name.replace(/[A-Z]/g, ' $&').split(/[ -]/).map(capitalised).join(' ');
  return words.replace(/\b(Fica|Trs|Twc|Jv|Ach|Eoy|Tsds)\b/g, (word) => word.toUpperCase()).replace(/\bW2\b/, 'W-2');
}

/** For a value that an earlier check guarantees. Its absence is a fault in Pecan, not in the input. */
export function present<T>(value: T | undefined | null, what: string): T {
  if (value === undefined || value === null) throw new Error(`Pecan expected ${what}, and there is none.`);
  return value;
}

export function without<T extends object, K extends keyof T>(whole: T, ...names: readonly K[]): Omit<T, K> {
  return Object.fromEntries(Object.entries(whole).filter(([name]) => !names.includes(name as K))) as Omit<T, K>;
}
