import { type Notice, present, type Problem, Refusal, warning } from '@pecan/kernel';
import { type FileFormat, type Layouts, shippedLayouts } from './format';
import type { Place, Style } from './layout';

/** One that is undefined is written as blanks, or as zeros in a Number. */
export type FieldValues = Readonly<Record<string, string | number | undefined>>;

/** Letters that have no accent to take off. */
const SPELT: Readonly<Record<string, string>> = { Ø: 'O', Ł: 'L', Đ: 'D', Ð: 'D', Æ: 'AE', Œ: 'OE', Þ: 'TH' };

function capitals(text: string): string {
  return text
    .toUpperCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[’‘ʻʼ]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .replace(/[^ -~]/g, (letter) => SPELT[letter] ?? letter);
}

function styled(value: string | number, style: Style, length: number): string {
  const text = String(value);
  if (style === 'Text' || style === 'Number') return text;
  if (style === 'Upper') return capitals(text);
  if (style === 'Name')
    return capitals(text)
      .replace(/[^ -~]/g, ' ')
      .slice(0, length);
  if (style === 'Sign' || style === 'Minus') return Number(value) < 0 ? '-' : style === 'Sign' ? '+' : ' ';
  const [year = '', month = '', day = ''] = text.split('-');
  return style.replace('YYYY', year).replace('YY', year.slice(2)).replace('MM', month).replace('DD', day);
}

interface Plan {
  readonly places: readonly Place[];
  /** The fields whose sign has a place of its own. */
  readonly signed: ReadonlySet<string | undefined>;
}

/** Writes every fixed-width file. It goes on after a problem, so that one attempt shows them all. */
export class RecordWriter<R extends string> {
  private readonly lines: string[] = [];
  private readonly problems = new Map<string, Problem>();
  private readonly plans = new Map<R, Plan>();

  constructor(
    private readonly format: FileFormat<R>,
    private readonly layouts = shippedLayouts(format),
  ) {}

  get count(): number {
    return this.lines.length;
  }

  /** `place` says whose record it is, in a message: `Employee 000123, Urquhart, Ada`. */
  add(record: R, values: FieldValues, place: string): void {
    const { places, signed } = this.planOf(record);
    let line = '';
    for (const { start, length, field, style = 'Text', constant } of places) {
      const given = field === undefined ? constant : values[field];
      const value = style === 'Number' && typeof given === 'number' && signed.has(field) ? Math.abs(given) : given;
      const text = styled(value ?? '', value === undefined && style !== 'Sign' ? 'Text' : style, length);
      if (text.length > length || !(style === 'Number' ? /^\d*$/ : /^[ -~]*$/).test(text))
        this.refuse(place, misfit(field ?? 'constant', value, text.length > length ? length : undefined));
      else if (style === 'Name' && /\p{L}/u.test(String(value ?? '')) && !/[A-Z]/.test(text))
        this.refuse(place, misfit(field ?? 'constant', value));
      line = line.padEnd(start - 1) + (style === 'Number' ? text.padStart(length, '0') : text.padEnd(length));
    }
    this.lines.push(line);
  }

  /** For what the agency needs and the ledger lacks, such as an SSN. The file will not be written. */
  refuse(place: string, message: string): void {
    this.problems.set(place + message, { place, message });
  }

  /** What would stop the file so far. */
  refusals(): Problem[] {
    return [...this.problems.values()];
  }

  /** The file, with CR LF after each record; or else a refusal with every problem. */
  finish(): Uint8Array {
    if (this.problems.size > 0)
      throw new Refusal('VALUE_DOES_NOT_FIT', 'The file was not written.', [...this.problems.values()]);
    return Buffer.from(this.lines.map((line) => `${line}\r\n`).join(''), 'ascii');
  }

  /** Says which of the records that were written rest on positions that nobody has confirmed. */
  notices(): Notice[] {
    const unsure = [...this.plans].flatMap(([record, { places }]) =>
      places.every(({ confirmed }) => confirmed) ? [] : record,
    );
    if (unsure.length === 0) return [];
    const cause = `Some positions of these ${this.format.name} records are not confirmed: ${unsure.join(', ')}.`;
    const remedy = `Compare the record-layouts report with ${this.format.guide}, and import it corrected as record-layouts.csv.`;
    return [warning('LAYOUT_UNCONFIRMED', `${cause} ${remedy}`)];
  }

  private planOf(record: R): Plan {
    let plan = this.plans.get(record);
    if (!plan) {
      const places = present(this.layouts.get(record), `a layout of ${record}`).rows.toSorted(
        (a, b) => a.start - b.start,
      );
      const signs = places.filter(({ style }) => style === 'Sign' || style === 'Minus');
      this.plans.set(record, (plan = { places, signed: new Set(signs.map(({ field }) => field)) }));
    }
    return plan;
  }
}

/** Never repeats the value, which may be an SSN or an account. */
function misfit(field: string, value: string | number | undefined, length?: number): string {
  if (typeof value === 'number' && value < 0)
    return `Its ${field} is below zero, and the layout has no sign for it. Correct what it comes from.`;
  return length
    ? `Its ${field} does not fit the ${length} characters that the format allows. Correct the value.`
    : `Its ${field} has a character that the format does not allow. Write it in plain letters and digits.`;
}

/** A file is refused whole rather than written with records that are cut short. */
export function refuseWithoutLayouts(format: FileFormat, layouts: Layouts, records: Iterable<string>): void {
  const lacking = [...new Set(records)].filter((record) => {
    const layout = layouts.get(record);
    return !layout || (format.isPartial === true && layout.isShipped);
  });
  if (lacking.length === 0) return;
  throw new Refusal(
    'LAYOUT_NEEDED',
    `Pecan has no whole, confirmed layout of these ${format.name} records: ${lacking.join(', ')}. ` +
      `Save the record-layouts report as CSV, complete it from ${format.guide} with the names in the record-fields report, ` +
      'and import it as record-layouts.csv. Until then, the reports hold every record as CSV or PDF.',
  );
}
