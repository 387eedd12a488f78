import { capitalised, printedDate, Refusal } from '@pecan/kernel';
import { ApprovalDeclined, defineCommand, defineEvent, type EventType, requestsFor, type Story } from '@pecan/ledger';
import { defineCollection } from '@pecan/read-store';
import { type PayrollKey, payrollName } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { loadPayDate } from './load-setting';
import { RunPayroll } from './run-input';

/** A payroll that someone has begun. Until it is posted or cancelled, no other can be calculated. */
export interface OpenPayroll extends PayrollKey {
  readonly openedBy: string;
  readonly openedOn: string;
}

export const openPayrolls = defineCollection<OpenPayroll>('open-payrolls', ['payDate', 'frequency']);

const told =
  (what: string) =>
  (open: OpenPayroll): Story => ({
    subject: `${capitalised(payrollName(open))} ${what}`,
    permission: 'read pay',
    changes: [],
  });

// Opening moves no money, so no posting rests on it.
const alone = { provides: (): string[] => [], restsOn: (): string[] => [] };

/** A clerk began a payroll. */
export const PayrollOpened: EventType<OpenPayroll> = defineEvent('PayrollOpened', {
  story: told('opened'),
  undoing: { ...alone, inverse: (open) => [PayrollCancelled.of(open)] },
});

/** An open payroll was given up, unposted. */
export const PayrollCancelled: EventType<OpenPayroll> = defineEvent('PayrollCancelled', {
  story: told('cancelled'),
  undoing: { ...alone, inverse: (open) => [PayrollOpened.of(open)] },
});

/** An open payroll was closed by its posting. An undo leaves it closed, since another may be open by then. */
export const PayrollClosed = defineEvent<PayrollKey>('PayrollClosed');

/** The open payroll, if it is this one. It refuses if it is another. */
export function ownOpenPayroll(
  open: readonly OpenPayroll[],
  { frequency, payDate }: PayrollKey,
): OpenPayroll | undefined {
  const own = open.find((each) => each.frequency === frequency && each.payDate === payDate);
  const [other] = open;
  if (own !== undefined || !other) return own;
  const cause = `The ${payrollName(other)} is open: ${other.openedBy} began it on ${printedDate(other.openedOn)}.`;
  throw new Refusal('PAYROLL_OPEN', `${cause} Post it, or close it with payroll cancel, before you start another.`);
}

export class OpenAPayroll extends PayrollCommand {}
export class CancelPayroll extends PayrollCommand {}

export const openPayroll = defineCommand({
  name: 'payroll open',
  description: 'Begin a payroll, so that nobody starts another until it is posted or cancelled',
  input: OpenAPayroll,
  needs: 'post',
  async load(command, { snapshot }) {
    await loadPayDate(snapshot, command);
    return snapshot.find(openPayrolls);
  },
  decide(open, { frequency, payDate, actor }, { today }) {
    const name = capitalised(payrollName({ frequency, payDate }));
    if (ownOpenPayroll(open, { frequency, payDate })) return { summary: `${name} is open already`, events: [] };
    return {
      summary: `${name} opened`,
      events: [PayrollOpened.of({ payDate, frequency, openedBy: actor, openedOn: today })],
    };
  },
});

export const cancelPayroll = defineCommand({
  name: 'payroll cancel',
  description: 'Close the open payroll without posting it; its transmittals stay',
  input: CancelPayroll,
  needs: 'post',
  load: async ({ payDate, frequency }, { snapshot }) => ({
    open: await snapshot.get(openPayrolls, payDate, frequency),
    // One that waited on could still be approved, and the payroll posted after all.
    requests: await requestsFor(
      { name: 'payroll run', input: RunPayroll },
      snapshot,
      (run) => run.payDate === payDate && run.frequency === frequency,
    ),
  }),
  decide({ open, requests }, command) {
    if (!open) {
      const remedy = 'To take back a posted payroll, undo its commit.';
      throw new Refusal(
        'NOT_OPEN',
        `The ${payrollName(command)} is not open, so there is nothing to cancel. ${remedy}`,
      );
    }
    return {
      summary: `${capitalised(payrollName(open))} cancelled${requests.length > 0 ? ', and its request for approval withdrawn' : ''}`,
      events: [PayrollCancelled.of(open), ...requests.map((request) => ApprovalDeclined.of(request))],
    };
  },
});
