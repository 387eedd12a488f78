export interface FaultPlan<Call> {
  /** Which calls count. All of them, if it is left out. */
  readonly when?: (call: Call) => boolean;
  /** How many of those go through first. */
  readonly after?: number;
  /** How many are struck: one, or Infinity until `clear`. */
  readonly times?: number;
}

/** The faults that a test has asked for. The first one that is due strikes. */
export class Faults<Fault, Call> {
  /** How many calls have been struck, so that a test can tell that its fault happened. */
  struck = 0;
  private planned: { fault: Fault; when: (call: Call) => boolean; after: number; times: number }[] = [];

  add(fault: Fault, { when = () => true, after = 0, times = 1 }: FaultPlan<Call> = {}): void {
    this.planned.push({ fault, when, after, times });
  }

  clear(): void {
    this.planned = [];
  }

  take(call: Call): Fault | undefined {
    for (const plan of this.planned) {
      if (plan.times <= 0 || !plan.when(call) || plan.after-- > 0) continue;
      plan.times--;
      this.struck++;
      return plan.fault;
    }
    return undefined;
  }
}
