import { defaulted, type Fields, invalidInput, readFields, types, without } from '@pecan/kernel';
import { type Given, inputsOf, type Vantage } from '@pecan/ledger';
import { RunPayroll } from '@pecan/payroll';
import type { Pecan } from './pecan';

const SWITCH = {
  beforePosting: defaulted(
    'Before Posting',
    types.yesNo,
    false,
    'calculate the payroll with the options below, and post nothing',
  ),
};

const RUN_OPTIONS: Fields = without(
  inputsOf(RunPayroll.prototype).fields,
  ...['frequency', 'payDate', 'post', 'actor', 'reason', 'dryRun', 'idempotencyKey', 'reviewed'],
);

/** For looking at a payroll that is not posted. */
export const BEFORE_POSTING = { ...SWITCH, ...RUN_OPTIONS };

/** With Before Posting, `actor` calculates the given frequency and pay date, and the vantage takes that payroll in. */
export async function vantageFor(pecan: Pecan, given: Given, from: Vantage, actor: string): Promise<Vantage> {
  const { beforePosting } = readFields(SWITCH, { beforePosting: given.beforePosting });
  const options = Object.fromEntries(
    Object.entries(given).filter(([name, value]) => name in RUN_OPTIONS && value !== undefined),
  );
  const [option] = Object.keys(options);
  if (option && !beforePosting)
    throw invalidInput([
      {
        place: RUN_OPTIONS[option]?.label ?? option,
        message: 'It is an option of the run. Add --before-posting, or leave it out.',
      },
    ]);
  if (beforePosting && given.asOf !== undefined)
    throw invalidInput([
      { place: 'As Of', message: 'A payroll is calculated from the records of now. Leave this out.' },
    ]);
  if (!beforePosting) return from;
  const run = { ...options, payDate: given.payDate, frequency: given.frequency, actor };
  const { review } = await pecan.execute(RunPayroll, run);
  return { ...from, pending: { command: 'payroll run', given: { ...run, reviewed: review } } };
}
