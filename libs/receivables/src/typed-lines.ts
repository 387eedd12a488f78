import { type AccountCode, type Cents, type FieldType, readField, required, types, Unreadable } from '@pecan/kernel';
import { invoiceNumber } from './numbers';

const MOST_LINES = 500;

export const amountAboveZero: FieldType<Cents> = {
  ...types.money,
  parse(given) {
    const cents = types.money.parse(given);
    if (cents === 0) throw new Unreadable('is zero. An amount greater than zero is required.');
    return cents;
  },
};

const words = types.text(60);

export const lineDescription: FieldType<string> = {
  ...words,
  parse(given) {
    if (given.includes(';')) throw new Unreadable('holds a semicolon, which would end the line. Use a comma.');
    return words.parse(given);
  },
};

type Read = <T>(part: string, type: FieldType<T>) => T;

/** Lines between semicolons. `shape` names the parts of one, and `lineOf` reads them. */
function linesOf<T>(
  example: string,
  shape: RegExp,
  lineOf: (read: Read, has: (part: string) => boolean) => T,
): FieldType<readonly T[]> {
  return {
    hint: `like ${example}; ...`,
    parse(given) {
      const lines = given.split(';').filter((line) => line.trim());
      if (lines.length === 0 || lines.length > MOST_LINES)
        throw new Unreadable(`has ${lines.length} lines. Give 1 to ${MOST_LINES}.`);
      return lines.map((line, at) => {
        const parts = shape.exec(line.trim())?.groups;
        if (!parts) throw new Unreadable(`has a fault in line ${at + 1}. Write each line like ${example}.`);
        const read: Read = (part, type) => {
          const reading = readField(required(part, type), parts[part]);
          if ('value' in reading) return reading.value;
          throw new Unreadable(`has a fault in line ${at + 1}: ${reading.problem}`);
        };
        return lineOf(read, (part) => Boolean(parts[part]));
      });
    },
  };
}

export interface Charge {
  readonly account: AccountCode;
  readonly cents: Cents;
  readonly description?: string;
}

// `1 000.00` must not be read as one dollar with a description.
export const charges = linesOf<Charge>(
  '199-00-5743.00-000-600000=250.00 Gym rental',
  /^(?<account>[^=]+)=\s*(?!\$?\d+ \d{3}\b)(?<amount>\S+)(?<description>\s.*)?$/s,
  (read, has) => ({
    account: read('account', types.accountCode),
    cents: read('amount', amountAboveZero),
    description: has('description') ? read('description', lineDescription) : undefined,
  }),
);

/** What a clerk gives by hand to one account of one invoice. */
export interface Share {
  readonly invoice: string;
  readonly account: AccountCode;
  readonly cents: Cents;
}

export const shares = linesOf<Share>(
  '12/199-00-5743.00-000-600000=250.00',
  /^(?<invoice>[^/]+)\/(?<account>[^=]+)=(?<amount>.+)$/,
  (read) => ({
    invoice: read('invoice', invoiceNumber),
    account: read('account', types.accountCode),
    cents: read('amount', types.money),
  }),
);
