import { addTo, by, type Cents, distinct, sumOf } from '@pecan/kernel';
import { EARNINGS, EMPLOYER_COSTS, type Kind, total, type Totals, WITHHELD } from '@pecan/postings';
import type { Snapshot } from '@pecan/read-store';
import { type AmountKind, type Codes, ENTRIES, SECTIONS } from '../explain/amount-kinds';
import { idOf, isAmong } from '../explain/amounts';
import type { Paycheck } from '../paycheck';

type Shown = AmountKind & Kind;

function kindsOf(section: keyof typeof SECTIONS, among: readonly Kind[]): Shown[] {
  return Object.keys(SECTIONS[section]).filter((kind): kind is Shown => isAmong(among, kind));
}

/** A new kind of pay, tax or cost is on the statement as soon as it has its label. TRS charges go by month, not by check. */
const PARTS = {
  earnings: kindsOf('Earnings', EARNINGS),
  taxes: kindsOf('Taxes and TRS', WITHHELD),
  deductions: kindsOf('Deductions', WITHHELD),
  district: kindsOf('District costs', EMPLOYER_COSTS),
  wages: kindsOf('Wages for tax', [
    'fitWages',
    'socialSecurityWages',
    'medicareWages',
    'trsGross',
    'cafeteria',
    'imputedIncome',
  ]),
};
const KINDS = Object.values(PARTS).flat();
const CODED = new Map<Kind, Codes>(KINDS.flatMap((kind) => (ENTRIES[kind][1] ? [[kind, ENTRIES[kind][1]]] : [])));

export interface StatementLine {
  readonly kind: Kind;
  /** The job or the code. */
  readonly code: string;
  readonly label: string;
  readonly current: Cents;
  readonly ytd: Cents;
}

export type StatementLines = Readonly<Record<keyof typeof PARTS, readonly StatementLine[]>>;

/** The sums of some paychecks. The running totals know only kinds, so each job and code is added up here. */
export interface Figures {
  readonly totals: Totals;
  readonly byCode: ReadonlyMap<string, Cents>;
}

/** Follows a deduction's code, so that what is given back is added up apart from what is taken. */
const REFUND = ', refund';

export function addByCode(byCode: Map<string, Cents>, { lines, action }: Paycheck): Map<string, Cents> {
  for (const line of lines) {
    const codes = CODED.get(line.kind);
    const code = codes && line[codes.field];
    // A void turns every sign, and the void of a deduction is no refund.
    const isRefund = line.kind === 'deduction' && line.amount < 0 !== (action === 'Void');
    if (code) addTo(byCode, idOf(line.kind as Shown, code) + (isRefund ? REFUND : ''), line.amount);
  }
  return byCode;
}

/** Turns figures into the lines that an employee reads. */
export class StatementWording {
  private constructor(private readonly descriptions: ReadonlyMap<Codes['table'], ReadonlyMap<string, string>>) {}

  static async load(snapshot: Snapshot): Promise<StatementWording> {
    const descriptions = new Map<Codes['table'], Map<string, string>>();
    for (const table of distinct([...CODED.values()].map((codes) => codes.table))) {
      descriptions.set(table, new Map((await snapshot.find(table)).map((row) => [row.code, row.description])));
    }
    return new StatementWording(descriptions);
  }

  linesOf(current: Figures, ytd: Figures): StatementLines {
    const ids = distinct([...current.byCode.keys(), ...ytd.byCode.keys()]).sort(by((id) => id));
    const part = (kinds: readonly Shown[]): StatementLine[] =>
      kinds
        .flatMap((kind) => this.linesOfKind(kind, ids, current, ytd))
        .filter((line) => line.current !== 0 || line.ytd !== 0);
    const opening = { kind: 'openingGross', code: '', label: 'Opening balance', current: 0 } as const;
    const openingGross = total(ytd.totals, opening.kind);
    return {
      earnings: [...part(PARTS.earnings), ...(openingGross === 0 ? [] : [{ ...opening, ytd: openingGross }])],
      taxes: part(PARTS.taxes),
      deductions: part(PARTS.deductions),
      district: part(PARTS.district),
      wages: part(PARTS.wages),
    };
  }

  /** A line for each code, and one for whatever has none, so that they add up to the running total. */
  private linesOfKind(kind: Shown, ids: readonly string[], current: Figures, ytd: Figures): StatementLine[] {
    const [label, codes] = ENTRIES[kind];
    const own = ids.filter((id) => id.startsWith(`${kind}.`));
    const kinds: Kind[] = kind === 'medicare' ? [kind, 'additionalMedicare'] : [kind];
    const signed = (amount: Cents): Cents => (kind === 'dock' ? 0 - amount : amount);
    const rest = ({ totals, byCode }: Figures): Cents =>
      total(totals, ...kinds) - sumOf(own, (id) => byCode.get(id) ?? 0);
    const coded = own.map((id) => {
      const refund = id.endsWith(REFUND) ? REFUND : '';
      const code = id.slice(kind.length + 1, id.length - refund.length);
      const name = (codes && this.descriptions.get(codes.table)?.get(code)) ?? code;
      const isPlain = kind === 'deduction' || kind === 'employerContribution';
      const [now, sofar] = [current.byCode.get(id) ?? 0, ytd.byCode.get(id) ?? 0];
      return {
        kind,
        code,
        label: isPlain ? `${code} ${name}${refund}` : `${label}: ${name}`,
        current: signed(now),
        ytd: signed(sofar),
      };
    });
    return [...coded, { kind, code: '', label, current: signed(rest(current)), ytd: signed(rest(ytd)) }];
  }
}
