import { FREQUENCIES } from '@pecan/district';
import { distinct, type Permission } from '@pecan/kernel';
import type { Concern } from '@pecan/ledger';
import { DISTRICT_WIDE, PERMISSIONS } from './roles';
import type { Grant, User } from './tables';

/** The staff for whom one grant holds. With nothing set, everyone. */
interface Limit extends Partial<Pick<Grant, 'frequencies' | 'campuses'>> {
  readonly employee?: string;
}

const isWhole = ({ frequencies, campuses, employee }: Limit): boolean => !frequencies && !campuses && !employee;

/** The staff for whom a user holds one permission, by all of their roles together. */
export class Reach {
  private constructor(private readonly limits: readonly Limit[]) {}

  static of(user: User | undefined, grants: readonly Grant[], permission: Permission): Reach {
    const limits = grants
      .filter(({ role }) => user?.active && PERMISSIONS[role].includes(permission))
      .map((grant): Limit => (grant.role === 'employee' ? { employee: user?.employee ?? 'nobody' } : grant));
    return new Reach(DISTRICT_WIDE.includes(permission) ? limits.filter(isWhole) : limits);
  }

  get isEmpty(): boolean {
    return this.limits.length === 0;
  }

  get isWhole(): boolean {
    return this.limits.some(isWhole);
  }

  /** The one employee, for someone who may see only themselves. */
  get onlyEmployee(): string | undefined {
    return this.limits.length === 1 ? this.limits[0]?.employee : undefined;
  }

  /** The frequencies whose payrolls it touches, or nothing if that may be any. */
  get frequencies(): number[] | undefined {
    if (this.limits.some((limit) => !limit.frequencies)) return undefined;
    return distinct(this.limits.flatMap((limit) => limit.frequencies ?? []));
  }

  covers({ employee, frequency, payCampus, primaryCampus }: Concern): boolean {
    return this.limits.some(
      (limit) =>
        (limit.employee ?? employee) === employee &&
        (limit.frequencies?.some((own) => own === frequency) ?? true) &&
        (limit.campuses?.some((own) => own === payCampus || own === primaryCampus) ?? true),
    );
  }

  /** `monthly staff of campus 001` */
  toString(): string {
    const words = this.limits.map(({ frequencies, campuses, employee }) => {
      const paid = frequencies?.map((own) => FREQUENCIES[own].name.toLowerCase()).join(' and ');
      const staff = [paid, 'staff', campuses && `of campus ${campuses.join(', ')}`].filter(Boolean).join(' ');
      return employee ? `employee ${employee}` : staff;
    });
    return distinct(words).join(', and ');
  }
}
