import { type AccountCode, printedAccount } from '../account-code';
import { type FieldType, Unreadable } from '../fields';
import { digits } from './text';

export const accountCode: FieldType<AccountCode> = {
  hint: 'account code',
  show: printedAccount,
  parse(given) {
    const bare = given.replace(/[-. ]/g, '').toUpperCase();
    if (!/^\d{9}[A-Z\d]{2}\d{6}[A-Z\d]{3}$/.test(bare)) {
      throw new Unreadable('is not an account code of 20 digits. Write it like 199-11-6119.00-001-611000.');
    }
    return bare;
  },
};

export const routingNumber: FieldType<string> = {
  hint: '9 digits',
  parse(given) {
    const routing = digits(9).parse(given);
    const weighted = [3, 7, 1, 3, 7, 1, 3, 7, 1].reduce((sum, weight, at) => sum + weight * Number(routing[at]), 0);
    if (weighted === 0 || weighted % 10 !== 0) {
      throw new Unreadable("fails the routing number's check digit. Compare it with a check or the bank's letter.");
    }
    return routing;
  },
};

export const bankAccountNumber: FieldType<string> = {
  hint: 'up to 17 digits',
  secret: true,
  parse(given) {
    const bare = given.replaceAll(' ', '').toUpperCase();
    if (!/^[A-Z\d-]{1,17}$/.test(bare)) {
      throw new Unreadable('is not a bank account number of up to 17 digits. In a spreadsheet, format it as text.');
    }
    return bare;
  },
};

export const ssn: FieldType<string> = {
  hint: '9 digits',
  secret: true,
  parse(given) {
    const bare = given.replace(/[- ]/g, '');
    if (!/^\d{9}$/.test(bare)) throw new Unreadable('is not an SSN of nine digits. Check for a dropped leading zero.');
    return bare;
  },
};
