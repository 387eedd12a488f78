import { loadDistrict } from '@pecan/district';
import { alreadyFiled, filedOnField, filedOnOf, notFiled, timingWarnings } from '@pecan/filings';
import {
  daysOfQuarter,
  type Notice,
  plainMoney,
  present,
  printedMoney,
  Refusal,
  required,
  types,
  yearOf,
} from '@pecan/kernel';
import { defineCommand, type Details, type LedgerEvent, type Occasion, type Sources, taking } from '@pecan/ledger';
import { returnDueOn } from '../business-days';
import { type Filed941, Form941Filed } from './filed';
import { CORRECTABLE, LINES } from './lines';
import { changedLines, loadReturns, type Return941 } from './returns';
import { loadHeadCount, reviewOf } from './review';

const inputs = {
  quarter: required('Quarter', types.quarter),
  filedOn: filedOnField,
};

class File941 extends taking(inputs) {}
class Correct941 extends taking(inputs) {}

interface Filing {
  readonly own: Return941;
  readonly headCount: number;
  readonly notices: readonly Notice[];
}

async function load({ quarter }: File941, { snapshot }: Sources): Promise<Filing> {
  await loadDistrict(snapshot);
  const own = present(
    (await loadReturns(snapshot, yearOf(quarter))).find((one) => one.quarter === quarter),
    'the quarter',
  );
  return { own, headCount: await loadHeadCount(snapshot, own), notices: await reviewOf(snapshot, own) };
}

function frozen(form: Filed941['form'], { own, headCount }: Filing, command: File941, occasion: Occasion): Filed941 {
  const { quarter, amounts, taxed } = own;
  const negative = CORRECTABLE.filter(([line]) => amounts[line] < 0 && !['7', '8', '9'].includes(line));
  if (negative.length > 0) {
    throw new Refusal(
      'RETURN_BELOW_ZERO',
      `The form takes no wages or tax below zero. Correct the outside pay, the entries or the refunds of ${own.quarter}.`,
      negative.map(([line, title]) => ({
        place: `Line ${line}`,
        message: `${title}: ${printedMoney(amounts[line])}.`,
      })),
    );
  }
  const filedOn = filedOnOf(command.filedOn, occasion.today, own.filings.at(-1) ?? daysOfQuarter(quarter).first);
  return {
    ...{ quarter, commit: occasion.commit, form, filedOn },
    ...{ headCount, amounts, taxed, liabilities: own.liabilities.map(({ date, cents }) => ({ date, cents })) },
  };
}

function describe(events: readonly LedgerEvent[]): Details {
  const [filed] = Form941Filed.in(events);
  if (!filed) return {};
  return {
    ...{ quarter: filed.quarter, headCount: filed.headCount, tax: plainMoney(filed.amounts[12]) },
    lines: LINES.map(([line, description]) => ({ line, description, amount: plainMoney(filed.amounts[line]) })),
  };
}

export const file941 = defineCommand({
  name: 'form-941 file',
  description: "Record a quarter's Form 941 as filed, with the worksheet's figures",
  input: File941,
  needs: 'post',
  load,
  decide(filing, command, occasion) {
    const { own } = filing;
    const [first] = own.filings;
    if (first)
      throw alreadyFiled(`Form 941 for ${own.quarter}`, first, { correctWith: 'form-941 correct', hasFile: false });
    const filed = frozen('941', filing, command, occasion);
    return {
      summary: `Form 941 for ${own.quarter} filed: tax ${printedMoney(own.amounts[12])}`,
      events: [Form941Filed.of(filed)],
      notices: [
        ...timingWarnings(filed.filedOn, daysOfQuarter(own.quarter).last, returnDueOn(own.quarter)),
        ...filing.notices,
      ],
    };
  },
  describe,
});

export const correct941 = defineCommand({
  name: 'form-941 correct',
  description: 'Record a Form 941-X as filed, with what has changed in the quarter since its last filing',
  input: Correct941,
  needs: 'post',
  load,
  decide(filing, command, occasion) {
    const { own } = filing;
    const [name, last] = [own.quarter, own.filings.at(-1)];
    if (!last) throw notFiled(`Form 941 for ${name}`, 'form-941 file');
    if (changedLines(own).length === 0)
      throw new Refusal('NOTHING_TO_CORRECT', `No wages or tax of ${name} have changed since commit ${last.commit}.`);
    return {
      summary: `Form 941-X for ${name} filed: tax changes by ${printedMoney(own.amounts[12] - last.amounts[12])}`,
      events: [Form941Filed.of(frozen('941-X', filing, command, occasion))],
    };
  },
  describe,
});
