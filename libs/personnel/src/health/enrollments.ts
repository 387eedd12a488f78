import { deductionCodes, deductionType } from '@pecan/district';
import { addTo, by, type Cents, distinct, indexBy, type IsoDate } from '@pecan/kernel';
import { loadPaidOn } from '@pecan/liabilities';
import { loadChecks } from '@pecan/payroll';
import type { Snapshot } from '@pecan/read-store';
import { type Deduction, deductions } from '@pecan/staff';
import { type Coverage, deductionKey, healthCoverage } from './coverage';

type Covered = Pick<Coverage, 'employee' | 'code'> & Partial<Coverage>;

/** A coverage, or a health deduction that has none on file, with what has been paid for it. */
export interface Enrollment extends Covered {
  /** As it stands today, and so only on the latest coverage. */
  readonly deduction?: Deduction;
  readonly member: Cents;
  readonly district: Cents;
  /** In order, and without those whose checks are void. */
  readonly payDates: readonly IsoDate[];
  /** In order, the dates of the liability checks that paid the premiums of those pay dates. */
  readonly remittedOn: readonly IsoDate[];
}

interface Premium extends Pick<Coverage, 'employee' | 'code'> {
  readonly payDate: IsoDate;
  readonly amount: Cents;
  readonly isDistricts: boolean;
  readonly remittedOn?: IsoDate;
}

interface Asked {
  readonly employee?: readonly string[];
  readonly fromPayDate?: IsoDate;
  readonly toPayDate?: IsoDate;
}

function paidBy(premiums: readonly Premium[]): Pick<Enrollment, 'member' | 'district' | 'payDates' | 'remittedOn'> {
  const paid = { member: 0, district: 0 };
  const byDate = new Map<IsoDate, Cents>();
  for (const { payDate, amount, isDistricts } of premiums) {
    paid[isDistricts ? 'district' : 'member'] += amount;
    addTo(byDate, payDate, amount);
  }
  const payDates = [...byDate].flatMap(([payDate, sum]) => (sum > 0 ? payDate : [])).sort();
  const remittedOn = premiums.flatMap((one) => (payDates.includes(one.payDate) && one.remittedOn) || []);
  return { ...paid, payDates, remittedOn: distinct(remittedOn).sort() };
}

export async function loadEnrollments(
  snapshot: Snapshot,
  { employee, fromPayDate, toPayDate }: Asked,
): Promise<Enrollment[]> {
  const healthCodes = new Set(
    (await snapshot.find(deductionCodes))
      .filter(({ type, healthFsa }) => deductionType(type).health && !healthFsa)
      .map(({ code }) => code),
  );
  const coverages = Map.groupBy(await snapshot.find(healthCoverage, { employee }), deductionKey);
  const isHealth = (of: Covered): boolean => healthCodes.has(of.code) || coverages.has(deductionKey(of));
  const onFile = indexBy((await snapshot.find(deductions, { employee })).filter(isHealth), deductionKey);
  const paidOn = await loadPaidOn(snapshot);
  const lines = await loadChecks(snapshot, { employee, fromPayDate, toPayDate }, (check) =>
    check.lines.flatMap(({ kind, code = '', amount }): Premium[] => {
      const isDistricts = kind === 'employerContribution';
      if (kind !== 'deduction' && !isDistricts) return [];
      const { payDate, frequency, postedIn } = check;
      const premium = { employee: check.employee, code, payDate, amount, isDistricts };
      return isHealth(premium) ? [{ ...premium, remittedOn: paidOn({ payDate, frequency, postedIn, code }) }] : [];
    }),
  );
  const premiums = Map.groupBy(lines.flat(), deductionKey);
  const known = indexBy<Covered, string>(
    [...lines.flat(), ...onFile.values(), ...[...coverages.values()].flat()],
    deductionKey,
  );

  return [...known]
    .flatMap(([key, { employee, code }]) => {
      const deduction = onFile.get(key);
      const spells: Covered[] = coverages.get(key) ?? [
        { employee, code, beginDate: deduction?.beginDate, endDate: deduction?.endDate },
      ];
      // Premiums are also taken ahead of a coverage and after it, and each must count somewhere.
      const bySpell = Map.groupBy(premiums.get(key) ?? [], ({ payDate }) =>
        Math.max(
          0,
          spells.findLastIndex(({ beginDate = '' }) => beginDate <= payDate),
        ),
      );
      return spells.map((spell, at) => ({
        ...spell,
        deduction: at === spells.length - 1 ? deduction : undefined,
        ...paidBy(bySpell.get(at) ?? []),
      }));
    })
    .sort(by((row) => row.code));
}
