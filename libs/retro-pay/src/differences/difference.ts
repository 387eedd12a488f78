import { by, type Cents } from '@pecan/kernel';
import { type RetroItem, RETRO_KINDS } from '@pecan/payroll';

/** A dock is negative. */
export interface Difference extends RetroItem {
  readonly paid: Cents;
  readonly wouldBe: Cents;
  /** By earlier runs of retro pay. */
  readonly given: Cents;
}

/** A kind of pay from one job or recurring extra duty. */
export type Source = Omit<RetroItem, 'paidOn'>;

export const dueOf = ({ paid, wouldBe, given }: Difference): Cents => wouldBe - paid - given;

export const isOfDuty = ({ kind }: Pick<RetroItem, 'kind'>): boolean => kind === 'Extra duty';

/** Tells a job from an extra duty with the same code. */
export const sourceKey = (item: Source): string => [item.schoolYear, isOfDuty(item), item.source].join();

/** Adds up one employee's amounts by item. */
export class Differences {
  private readonly sums = new Map<string, Difference>();

  add(item: RetroItem, { paid = 0, wouldBe = 0, given = 0 }: Partial<Difference>): void {
    const { paidOn, schoolYear, source, kind } = item;
    const key = [paidOn, schoolYear, source, kind].join();
    const sum = this.sums.get(key);
    this.sums.set(key, {
      ...{ paidOn, schoolYear, source, kind },
      paid: paid + (sum?.paid ?? 0),
      wouldBe: wouldBe + (sum?.wouldBe ?? 0),
      given: given + (sum?.given ?? 0),
    });
  }

  all(): Difference[] {
    return [...this.sums.values()]
      .filter(({ paid, wouldBe, given }) => paid !== wouldBe || given !== 0)
      .sort(
        by<Difference>(
          sourceKey,
          (one) => one.paidOn,
          (one) => RETRO_KINDS.indexOf(one.kind),
        ),
      );
  }
}
