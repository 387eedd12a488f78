import { Refusal } from '@pecan/kernel';

/** Lets a few costly jobs run at once, and a bounded line wait for them. */
export class Turns {
  private running = 0;
  private readonly line: (() => void)[] = [];

  constructor(private readonly most: { readonly atOnce: number; readonly waiting: number }) {}

  refuseIfFull(): void {
    if (this.line.length < this.most.waiting) return;
    throw new Refusal('TOO_MANY_ATTEMPTS', 'Too many people are signing in at once. Try again in 10 seconds.');
  }

  async take<T>(job: () => Promise<T>): Promise<T> {
    this.refuseIfFull();
    if (this.running < this.most.atOnce) this.running++;
    else await new Promise<void>((resolve) => this.line.push(resolve));
    try {
      return await job();
    } finally {
      const next = this.line.shift();
      if (next) next();
      else this.running--;
    }
  }
}
