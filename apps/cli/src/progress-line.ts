import { type Progress, watchProgress } from '@pecan/kernel';

/** Standard error. */
export interface Screen {
  err(text: string): void;
  /** Whether someone is watching it. */
  readonly isTerminal: boolean;
  readonly columns?: number;
}

const REDRAW_EVERY_MS = 100;
const BAR_WIDTH = 20;

function textOf({ step, done, of }: Progress): string {
  if (done === undefined || of === undefined || of < 2) return `${step}…`;
  const bar = '█'.repeat(Math.floor((BAR_WIDTH * Math.min(done, of)) / of)).padEnd(BAR_WIDTH, '░');
  return `${step} ${bar} ${done.toLocaleString('en-US')} of ${of.toLocaleString('en-US')}`;
}

/**
 * Keeps one line of standard error up to date, if someone is watching, and wipes it at the end. The work draws it as
 * it reports: a calculation leaves no turn of the event loop for a timer.
 */
export async function withProgress<T>(screen: Screen, doing: string, work: () => Promise<T>): Promise<T> {
  if (!screen.isTerminal) return work();
  let last = { step: '', at: 0, width: 0 };
  const draw = (progress: Progress): void => {
    const now = performance.now();
    if (progress.step === last.step && now - last.at < REDRAW_EVERY_MS) return;
    // A line that wrapped could not be drawn over.
    const text = textOf(progress).slice(0, (screen.columns || 80) - 1);
    screen.err(`${text.padEnd(last.width)}\r`);
    last = { step: progress.step, at: now, width: text.length };
  };
  draw({ step: doing });
  const stopWatching = watchProgress(draw);
  try {
    return await work();
  } finally {
    stopWatching();
    screen.err(`${' '.repeat(last.width)}\r`);
  }
}
