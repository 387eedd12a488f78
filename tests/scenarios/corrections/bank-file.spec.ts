import { sum, TestDistrict } from '../../support/district';
import { exampleTable, worked } from '../../support/corrected-year';
import {
  ANN,
  bankFile,
  BANKS,
  BEA,
  codeOf,
  correct,
  headOf,
  lines,
  mesquite,
  noticeCodes,
  SEPTEMBER,
} from '../../support/mesquite';

const recordsOf = ({ file }: { file?: Uint8Array }) => Buffer.from(file!).toString('latin1').split('\r\n').slice(0, -1);

/** Positions count from 1 and include both ends, as in the NACHA rules. */
const at = (record: string | undefined, from: number, to = from) => record!.slice(from - 1, to);

/** Checks each field, and that the fields cover the record. Text is filled with blanks. */
function expectFields(record: string | undefined, fields: Record<string, string>) {
  let covered = 0;
  for (const [positions, value] of Object.entries(fields)) {
    const [from, to] = positions.split('-').map(Number) as [number, number];
    expect([positions, at(record, from, to)]).toEqual([positions, value.padEnd(to - from + 1)]);
    covered += to - from + 1;
  }
  expect([covered, record!.length]).toEqual([94, 94]);
}

const depositsIn = (made: { file?: Uint8Array }) =>
  recordsOf(made)
    .filter((record) => record.startsWith('6'))
    .map((record) => [at(record, 40, 45), at(record, 13, 29).trim(), Number(at(record, 30, 39))]);

async function posted(more = {}) {
  const district = await mesquite(more);
  await district.post(6, SEPTEMBER);
  return district;
}

describe('the NACHA file', () => {
  let records: string[];
  beforeAll(async () => {
    const district = await posted();
    district.now = new Date(2025, 8, 23, 14, 4);
    records = recordsOf(await bankFile(district));
  });
  const totals = { hash: String(11100002 + 11191777 + 11190743).padStart(10, '0'), credits: '000000627550' };

  it('is one batch, filled with nines to a block of ten', () => {
    expect(records.map((record) => record[0]).join('')).toBe('1566689999');
    expect(records.slice(7)).toEqual(Array(3).fill('9'.repeat(94)));
  });

  it('has its file header', () => {
    expectFields(records[0], {
      ...{ '1-1': '1', '2-3': '01', '4-13': ' 111929148', '14-23': '1740000001', '24-29': '250923', '30-33': '1405' },
      ...{ '34-34': 'A', '35-37': '094', '38-39': '10', '40-40': '1' },
      ...{ '41-63': 'FIRST PECAN BANK', '64-86': 'PECAN GROVE ISD', '87-94': '3' },
    });
  });

  it('has its batch header', () => {
    expectFields(records[1], {
      ...{ '1-1': '5', '2-4': '220', '5-20': 'PECAN GROVE ISD', '21-40': '', '41-50': '1740000001', '51-53': 'PPD' },
      ...{ '54-63': 'PAYROLL', '64-69': '250925', '70-75': '250925', '76-78': '', '79-79': '1' },
      ...{ '80-87': '11192914', '88-94': '0000001' },
    });
  });

  it.each([
    [1, '22', '111000025', '00770011223', '0000358600', ANN, 'ALDER ANN'],
    [2, '32', '111917778', '5566778899001', '0000050000', BEA, 'MUNOZ-PENA DE LA GARZA'],
    [3, '22', '111907432', '4433221100', '0000218950', BEA, 'MUNOZ-PENA DE LA GARZA'],
  ])('has entry %i, in ASCII', (sequence, code, routing, account, amount, employee, name) => {
    expectFields(records[1 + sequence], {
      ...{ '1-1': '6', '2-3': code, '4-12': routing, '13-29': account, '30-39': amount, '40-54': employee },
      ...{ '55-76': name, '77-78': '', '79-79': '0', '80-94': `11192914000000${sequence}` },
    });
  });

  it('has its batch and file totals', () => {
    expectFields(records[5], {
      ...{ '1-1': '8', '2-4': '220', '5-10': '000003', '11-20': totals.hash, '21-32': '0'.repeat(12) },
      ...{ '33-44': totals.credits, '45-54': '1740000001', '55-79': '', '80-87': '11192914', '88-94': '0000001' },
    });
    expectFields(records[6], {
      ...{ '1-1': '9', '2-7': '000001', '8-13': '000001', '14-21': '00000003', '22-31': totals.hash },
      ...{ '32-43': '0'.repeat(12), '44-55': totals.credits, '56-94': '' },
    });
  });

  it("carries the example's worked net pay, over several blocks", async () => {
    const district = await TestDistrict.example();
    await district.post(6, SEPTEMBER);
    const all = recordsOf(await bankFile(district));
    const banked = new Set(exampleTable('bank-accounts').map((row) => row['Emp Nbr']));
    const checks = worked('paychecks').filter((row) => row['Pay Date'] === SEPTEMBER && banked.has(row['Emp Nbr']));
    const entries = all.filter((record) => record.startsWith('6'));
    const add = (from: number, to: number) =>
      entries.reduce((total, record) => total + Number(at(record, from, to)), 0);
    const control = all[entries.length + 3];
    expect(add(30, 39)).toBe(sum(checks, 'Net'));
    expect([at(control, 8, 13), at(control, 14, 21), at(control, 22, 31), at(control, 44, 55)].map(Number)).toEqual([
      all.length / 10,
      entries.length,
      add(4, 11),
      sum(checks, 'Net'),
    ]);
  });

  it('gives a fixed amount no more than the pay, and has no entry of zero', async () => {
    const district = await posted({
      'bank-accounts': lines(BANKS, '1,111000025,1,Checking,', '1,111000025,2,Savings,9000'),
    });
    expect(depositsIn(await bankFile(district))).toEqual([[ANN, '2', 3586_00]]);
  });

  it('is refused before posting, with no deposits, and without the bank', async () => {
    const district = await mesquite();
    expect(await codeOf(bankFile(district))).toBe('NOT_POSTED');
    await district.post(6, SEPTEMBER, { paymentMethod: 'check' });
    expect(await codeOf(bankFile(district))).toBe('NO_DEPOSITS');
    const unbanked = await posted();
    await unbanked.import({ district: 'Option,Value\nBank Routing Nbr,' });
    expect(await codeOf(bankFile(unbanked))).toBe('BANK_OPTIONS_MISSING');
  });
});

describe('after the first file', () => {
  it('asking again gives a copy, whatever has been renamed', async () => {
    const district = await posted();
    const first = await bankFile(district);
    await district.import({ district: 'Option,Value\nName,Mesquite ISD', employees: 'Emp Nbr,Last Name\n1,Aspen' });
    const copy = await bankFile(district);
    expect([copy.file, noticeCodes(copy), await headOf(district)]).toEqual([first.file, ['BANK_FILE_COPY'], 4]);
  });

  it("a reissue goes alone in a second file, to the employee's new account", async () => {
    const district = await posted();
    await bankFile(district);
    expect(noticeCodes(await correct(district, 'void', ANN))).toEqual(['DEPOSIT_ALREADY_SENT']);
    await district.import({ 'bank-accounts': lines(BANKS, '1,111000025,987654321,Checking,') });
    expect(noticeCodes(await correct(district, 'reissue', ANN))).toEqual(['DEPOSIT_ALREADY_SENT']);
    const second = await bankFile(district);
    expect(depositsIn(second)).toEqual([[ANN, '987654321', 3586_00]]);
    expect([at(recordsOf(second)[0], 34), noticeCodes(second)]).toEqual([
      'B',
      ['BANK_FILE_ADDS', 'DEPOSIT_ALREADY_SENT'],
    ]);
  });

  it('a copy does not quietly hold a deposit that has been voided and paid by check', async () => {
    const district = await posted();
    await bankFile(district);
    await correct(district, 'void', ANN);
    await correct(district, 'reissue', ANN, { paymentMethod: 'check' });
    expect(await codeOf(bankFile(district))).toBe('BANK_FILE_OUTDATED');
    const { notices } = await bankFile(district, { copy: 3 });
    expect(notices).toContainEqual(expect.objectContaining({ code: 'DEPOSIT_ALREADY_SENT', employee: ANN }));
  });

  it('undoing a void does not send the deposit again', async () => {
    const district = await posted();
    await bankFile(district);
    await district.undo((await correct(district, 'void', ANN)).commit);
    expect((await bankFile(district)).commit).toBeUndefined();
  });
});

describe('before the first file', () => {
  it('a void is left out, and a reissue is in it once', async () => {
    const district = await posted();
    await correct(district, 'void', BEA);
    await correct(district, 'void', ANN);
    await correct(district, 'reissue', ANN);
    expect(depositsIn(await bankFile(district))).toEqual([[ANN, '00770011223', 3586_00]]);
  });
});
