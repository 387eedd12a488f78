import { printedDate, printedMoney } from '@pecan/kernel';
import type { CheckFace } from '../../form';
import { oneLine } from '../cells';
import { amountInWords } from './amount-in-words';

/** Three and a half inches, at the top of a letter sheet. */
export const CHECK_HEIGHT = 336;
const MOST_MEMO_LINES = 3;

/** A check's face in words. A void one has no amount that could be read as an order to pay. */
export interface SetCheck extends Omit<CheckFace, 'cents'> {
  readonly figures: string;
  readonly words: string;
}

export function setCheck({ cents, ...face }: CheckFace): SetCheck {
  const voidBecause = face.voidBecause ?? (cents > 0 ? undefined : 'Nothing to pay');
  const isVoid = voidBecause !== undefined;
  return {
    number: oneLine(face.number),
    date: printedDate(face.date),
    payee: oneLine(face.payee),
    address: face.address.map(oneLine),
    memo: face.memo.slice(0, MOST_MEMO_LINES).map(oneLine),
    drawer: face.drawer.map(oneLine),
    bank: face.bank && oneLine(face.bank),
    voidBecause: isVoid ? oneLine(voidBecause) : undefined,
    // Stars leave no room to write before or after an amount.
    figures: isVoid ? '*** VOID ***' : `$${printedMoney(cents).padStart(12, '*')}`,
    words: `*** ${isVoid ? 'VOID · NON-NEGOTIABLE' : amountInWords(cents)} ***`,
  };
}
