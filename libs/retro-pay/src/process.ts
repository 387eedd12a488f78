import { frequency } from '@pecan/district';
import { asImport, type Importer } from '@pecan/importing';
import { type IsoDate, plainMoney, printedDate, Refusal, required, sumOf, types } from '@pecan/kernel';
import { type CommandDefinition, type Details, type LedgerEvent, taking } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { placeOfEmployee } from '@pecan/staff';
import { amountOf, drafted } from './drafting';
import { RetroPayGiven } from './events';
import { loadCases } from './load-cases';
import { CODE_FIELDS, retroParameters } from './parameters';
import { loadDates } from './setting';
import { settle, type Settlement } from './settlement';

const ProcessRetroPay = taking({
  ...retroParameters,
  frequency: required('Frequency', frequency),
  // An imported rate has no date, so only the clerk can say how far back it goes.
  firstPayDate: required('First Pay Date', types.date, 'the first to be made up'),
  retroCode: required('Retro Code', retroParameters.retroCode.type, retroParameters.retroCode.help),
});

export function processCommand(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'retro pay',
    description: 'Pay what past paychecks would have had at the new rates, as extra duty transmittals (HRS6280)',
    input: ProcessRetroPay,
    needs: 'change pay',
    describe,
    // Here rows are added to a transmittal, and the balance moves too.
    besideThePoint: ['TRANSMITTAL_REPLACED', 'SAME_ROW_TWICE', 'TRANSMITTAL_MAY_BE_MOVED', 'CONTRACT_UNEVEN'],
    async draft(parameters, { snapshot }) {
      const payDate = await requirePayDate(snapshot, parameters);
      const settlements = (await loadCases(snapshot, parameters)).map(settle);
      refuseWithoutCodes(settlements);
      return drafted(snapshot, settlements, payDate);
    },
  });
}

async function requirePayDate(snapshot: Snapshot, asked: InstanceType<typeof ProcessRetroPay>): Promise<IsoDate> {
  const { chosen, next } = (await loadDates(snapshot, asked)).get(asked.frequency) ?? {};
  if (chosen) return chosen.payDate;
  const remedy = next ? `Use one that is not, such as ${printedDate(next.payDate)}.` : 'Add one to pay-dates.csv.';
  if (asked.payDate)
    throw new Refusal('ALREADY_POSTED', `The Pay Date ${printedDate(asked.payDate)} is posted. ${remedy}`);
  const cause = `Frequency ${asked.frequency} has no regular pay date left to pay retro on.`;
  throw new Refusal('UNKNOWN_PAY_DATE', `${cause} ${remedy}`);
}

function refuseWithoutCodes(settlements: readonly Settlement[]): void {
  const problems = settlements.flatMap(({ person, proposals }) =>
    proposals
      .filter(({ code }) => code === undefined)
      .map(({ type }) => ({
        place: placeOfEmployee(person),
        message: `Retro pay is due on extra duty of type ${type}. Give the ${retroParameters[CODE_FIELDS[type]].label}.`,
      })),
  );
  if (problems.length > 0)
    throw new Refusal('NO_RETRO_CODE', 'Nothing was changed, since some retro pay has no code to pay it.', problems);
}

function describe(events: readonly LedgerEvent[]): Details {
  const payments = RetroPayGiven.in(events);
  return {
    total: plainMoney(sumOf(payments, amountOf)),
    transmittals: payments.map((payment) => {
      const { employee, payDate, code } = payment;
      return { employee, payDate, code, amount: plainMoney(amountOf(payment)) };
    }),
  };
}
