import type { Setting, StaffFile } from '@pecan/payroll';
import {
  ACCRUALS,
  type CodeToDate,
  type ContractToDate,
  type DutyToDate,
  type Kind,
  type Line,
  sumOfKind,
  tallied,
  total,
  type Totals,
  totalsOf,
  type TrsMonth,
  type YearToDate,
} from '@pecan/postings';
import type { Deduction, ExtraDuty, Job } from '@pecan/staff';

/** What the ledger held for an employee before the forecast's first payroll. */
export interface Opening {
  readonly calendarYears: readonly YearToDate[];
  readonly trsYears: readonly YearToDate[];
  readonly trsMonths: readonly TrsMonth[];
  readonly contracts: readonly ContractToDate[];
  readonly duties: readonly DutyToDate[];
  readonly deductionsToDate: readonly CodeToDate[];
}

type Carried = Pick<StaffFile, 'calendarYtd' | 'catchUpMustBeRoth' | 'trsYearGross' | 'trsMonth' | 'deductionsToDate'>;

const IS_ACCRUAL = new Set<Kind>(ACCRUALS);

const inYear = (year: number, code: string): string => `${year} ${code}`;

function add<K>(sums: Map<K, Totals>, key: K, lines: readonly Line[]): void {
  sums.set(key, totalsOf(lines, sums.get(key)));
}

/** One employee's running totals, kept in memory as the projections would keep them. */
export class RunningTotals {
  private readonly calendarYears: Map<number, Totals>;
  private readonly trsYears: Map<number, number>;
  private readonly contracts: Map<string, Totals>;
  /** By account, of the contracts that accrue. */
  private readonly accrued = new Map<string, ContractToDate['byAccount']>();
  private readonly duties: Map<string, Totals>;
  private readonly deductions: Map<string, Totals>;
  private readonly months = new Map<string, readonly Line[]>();

  constructor(
    private readonly employee: string,
    private readonly opening: Opening,
  ) {
    this.calendarYears = new Map(opening.calendarYears.map(({ year, totals }) => [year, totals]));
    this.trsYears = new Map(opening.trsYears.map(({ year, totals }) => [year, total(totals, 'trsGross')]));
    this.contracts = new Map(opening.contracts.map(({ year, job, totals }) => [inYear(year, job), totals]));
    this.duties = new Map(opening.duties.map(({ year, code, totals }) => [inYear(year, code), totals]));
    this.deductions = new Map(opening.deductionsToDate.map(({ code, totals }) => [code, totals]));
  }

  ofJob({ schoolYear: year, job }: Job): ContractToDate {
    const key = inYear(year, job);
    return {
      year,
      employee: this.employee,
      job,
      totals: this.contracts.get(key) ?? {},
      byAccount: this.accrued.get(key),
    };
  }

  ofDuty({ schoolYear, code }: ExtraDuty): Totals | undefined {
    return this.duties.get(inYear(schoolYear, code));
  }

  before({ periods: { calendarYear, trsYear, trsMonth }, rates }: Setting): Carried {
    const lastYear = total(this.calendarYears.get(calendarYear - 1), 'socialSecurityWages');
    return {
      calendarYtd: this.calendarYears.get(calendarYear) ?? {},
      catchUpMustBeRoth: lastYear > (rates.tax.rothCatchUpAbove ?? Infinity),
      trsYearGross: this.trsYears.get(trsYear) ?? 0,
      trsMonth: this.ofMonth(trsMonth),
      deductionsToDate: [...this.deductions].map(([code, totals]) => ({ employee: this.employee, code, totals })),
    };
  }

  post(lines: readonly Line[], { periods: { calendarYear, trsYear, trsMonth } }: Setting): void {
    add(this.calendarYears, calendarYear, lines);
    this.trsYears.set(trsYear, (this.trsYears.get(trsYear) ?? 0) + sumOfKind(lines, 'trsGross'));
    this.months.set(trsMonth, this.months.get(trsMonth)?.concat(lines) ?? lines);
    for (const line of lines) {
      const { kind, contractYear, dutyYear, job = '', code = '' } = line;
      if (contractYear !== undefined && IS_ACCRUAL.has(kind)) this.accrue(inYear(contractYear, job), line);
      if (contractYear !== undefined) add(this.contracts, inYear(contractYear, job), [line]);
      else if (dutyYear !== undefined) add(this.duties, inYear(dutyYear, code), [line]);
      else if (kind === 'deductionPayments' || kind === 'arrears' || kind === 'towardTotal')
        add(this.deductions, code, [line]);
    }
  }

  /** As in an import, new Remaining Payments or a new Begin Date start a deduction's count again. */
  changeDeductions(from: readonly Deduction[], to: readonly Deduction[]): void {
    for (const { code, payments, beginDate } of to) {
      const [was, totals] = [from.find((old) => old.code === code), this.deductions.get(code)];
      if (!totals || (was?.payments === payments && was.beginDate === beginDate)) continue;
      const towardTotal = was?.beginDate === beginDate ? totals.towardTotal : 0;
      this.deductions.set(code, { ...totals, deductionPayments: 0, towardTotal });
    }
  }

  private accrue(key: string, line: Line): void {
    const { byAccount } = tallied({ employee: this.employee, totals: {}, byAccount: this.accrued.get(key) }, [line]);
    this.accrued.set(key, byAccount);
  }

  private ofMonth(month: string): readonly TrsMonth[] {
    const held = this.opening.trsMonths.filter((tally) => tally.month === month);
    const lines = this.months.get(month);
    if (!lines) return held;
    const byPosition = Map.groupBy(lines, (line) => line.position ?? '');
    const added = [...byPosition].flatMap(([position, own]) => {
      const tally = held.find((one) => one.position === position);
      return position ? tallied(tally ?? { employee: this.employee, month, position, totals: {} }, own) : [];
    });
    return [...held.filter(({ position }) => !byPosition.has(position)), ...added];
  }
}
