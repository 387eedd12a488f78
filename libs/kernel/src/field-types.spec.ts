import * as types from './field-types';
import { type FieldType, readField, required, Unreadable } from './fields';

function examples(name: string, type: FieldType<unknown>, read: [string, unknown][], refused: string[]) {
  describe(name, () => {
    it.each(read)('reads %s', (text, value) => expect(type.parse(text)).toBe(value));
    it.each(refused)('refuses %s', (text) => expect(() => type.parse(text)).toThrow(Unreadable));
  });
}

const all = (value: unknown, ...texts: string[]) => texts.map((text): [string, unknown] => [text, value]);

examples(
  'a date',
  types.date,
  [
    ...all('2025-09-05', '09-05-2025', '9/5/2025', '2025-09-05', '09052025', '9052025', '20250905'),
    ...all('2025-09-05', '2025-09-05T00:00:00', '9/5/2025 0:00'),
    ...all('2025-09-05', 'Sep 5, 2025', 'Sept. 5th 2025', '5-SEP-2025', 'Friday, September 5, 2025', '2025.09.05'),
    ...all('2025-09-05', '9/5/2025 12:00:00 AM', '2025-09-05T00:00:00.000Z'),
    ['02-29-2024', '2024-02-29'],
    ['12.24.2026', '2026-12-24'],
  ],
  [
    '02-29-2025',
    '04-31-2026',
    '13/01/2025',
    '9/5/25',
    '45905',
    '2025-09-05T14:00',
    '01-01-1899',
    'Sept 5',
    'Sepp 5 2025',
    '24.12.2026',
  ],
);

examples('a month', types.month, all('2025-09', '2025-09', '2025-9', '9/2025', 'Sep 2025', '2025-09-01', '9/1/2025'), [
  '2025-13',
  '2025-00',
  '09',
  '2025-09-05',
]);

examples(
  'an amount',
  types.money,
  [
    ...all(1234_50, '1234.5', '1,234.50', '$1,234.50', '+1234.500'),
    ['.07', 7],
    ['19.99', 19_99],
    ['-0.00', 0],
    ['$ -', 0],
  ],
  ['-1', '(1.00)', '1.005', '12,50', '1.234,50', '0,123', '1e3', 'NaN', '0x10', '$', '100000000'],
);

examples(
  'a signed amount',
  types.signedMoney,
  all(-1200_00, '-1200', '(1,200.00)', '-$1,200', '($1,200.00)', '$ (1,200.00)', '−1200', '1,200.00-', '$1200.00 -'),
  ['--1', '(-1)', '1-', '-1.00-', '(1.00-)'],
);

examples(
  'units',
  types.units,
  [
    ['13.25', 13_250],
    ['0.001', 1],
  ],
  ['0.0005', '-1', '10000'],
);

examples('a percent', types.percent, [...all('0.35', '35', '35%'), ['33.333', '0.33333']], ['100.01', '-5', '%']);

examples(
  'a rate',
  types.rate,
  [
    ['0.5829%', '0.005829'],
    ['0', '0'],
  ],
  ['0.25', '22'],
);

// The weights 3, 7, 1 make 35 of 11100002, so its check digit is 5.
examples(
  'a routing number',
  types.routingNumber,
  [['111000025', '111000025'], ...all('011000015', '011000015', '11000015')],
  ['111000024', '111000052', '000000000', '1110000250', '11100002X'],
);

examples(
  'an account code',
  types.accountCode,
  all('19911611900001611000', '199-11-6119.00-001-611000', '199 11 6119 00 001 611000', '19911611900001611000'),
  ['199-11-6119.00-001-61100', '1.99116E+19'],
);

examples('an employee number', types.digits(6), all('000123', '123', '000123'), ['1234567', '12A', '-1']);

examples('a yes or no', types.yesNo, [...all(true, 'Y', 'yes', 'TRUE'), ...all(false, 'n', 'No')], ['maybe']);

describe('a secret that cannot be read', () => {
  it('is not repeated in the message', () => {
    const reading = readField(required('SSN', types.ssn), '89901000');
    expect(reading).toEqual({ problem: expect.not.stringContaining('89901000') });
  });
});
