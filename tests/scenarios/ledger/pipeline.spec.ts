import { openStores } from '@pecan/app';
import { everything } from '../../support/books';
import { scratchFolder, sum, TestDistrict } from '../../support/district';
import {
  ANN,
  bankFile,
  BEA,
  codeOf,
  correct,
  headOf,
  mesquite,
  mesquiteFiles,
  noticeCodes,
  OCTOBER,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';

const NET = 3586_00 + 2689_50 + 4482_50;
const netPaid = async (district: TestDistrict) => sum(await district.report('paychecks'), 'Net');

const WRITES: [string, (district: TestDistrict, given: object) => ReturnType<TestDistrict['do']>][] = [
  ['an import', (district, given) => district.import(salary(ANN, 54000), given)],
  ['a payroll', (district, given) => district.post(6, OCTOBER, given)],
  ['a void', (district, given) => correct(district, 'void', ANN, given)],
  ['a reissue', (district, given) => correct(district, 'reissue', BEA, given)],
  ['a bank file', (district, given) => bankFile(district, given)],
  ['an interface', (district, given) => district.do('finance interface', { all: true, ...given })],
  ['an undo', (district, given) => district.undo(3, given)],
];

describe.each(WRITES)('%s', (_, write) => {
  let district: TestDistrict;
  beforeEach(async () => {
    district = await mesquite();
    await district.post(6, SEPTEMBER);
    await correct(district, 'void', BEA);
  });

  it('has a dry run that writes nothing, spends no key, and says what the posting says', async () => {
    const before = await everything(district);
    const preview = await write(district, { dryRun: true, idempotencyKey: 'k' });
    expect([preview.commit, preview.file, preview.dryRun]).toEqual([undefined, undefined, true]);
    expect(await headOf(district)).toBe(3);
    expect(await everything(district)).toEqual(before);

    const posted = await write(district, { idempotencyKey: 'k', reviewed: preview.review });
    expect(posted).toEqual({ ...preview, review: undefined, commit: 4, dryRun: false, file: posted.file });
  });

  it('gives the first answer again under its key, whoever asks', async () => {
    const first = await write(district, { idempotencyKey: 'k' });
    district.now = new Date('2025-12-01T12:00:00Z');
    expect(await write(district, { idempotencyKey: 'k', actor: 'another' })).toEqual({ ...first, repeated: true });
    expect(await headOf(district)).toBe(4);
  });
});

describe('an idempotency key', () => {
  const key = { idempotencyKey: 'k' };

  it('is refused with other input, another command or other file contents', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER, key);
    await district.import(salary(ANN, 54000), { idempotencyKey: 'raise' });
    expect(await codeOf(district.post(6, OCTOBER, key))).toBe('IDEMPOTENCY_KEY_REUSED');
    expect(await codeOf(bankFile(district, key))).toBe('IDEMPOTENCY_KEY_REUSED');
    expect(await codeOf(district.import(salary(ANN, 54001), { idempotencyKey: 'raise' }))).toBe(
      'IDEMPOTENCY_KEY_REUSED',
    );
    expect(await headOf(district)).toBe(3);
  });

  it('knows the same input in another spelling, also after a rebuild', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER, key);
    await district.pecan.ledger.rebuild();
    expect(await district.post('monthly', '9/25/2025', key)).toMatchObject({ commit: 2, repeated: true });
  });

  it('does not post again after an undo, and says so; a new key does', async () => {
    const district = await mesquite();
    await district.undo((await district.post(6, SEPTEMBER, key)).commit);
    expect(noticeCodes(await district.post(6, SEPTEMBER, key))).toContain('SINCE_UNDONE');
    expect(await netPaid(district)).toBe(0);
    await district.post(6, SEPTEMBER, { idempotencyKey: 'again' });
    expect(await netPaid(district)).toBe(NET);
  });

  it('is not spent by a refusal', async () => {
    const district = await mesquite();
    expect(await codeOf(district.post(6, '2025-09-26', key))).toBe('UNKNOWN_PAY_DATE');
    expect(await district.post(6, SEPTEMBER, key)).toMatchObject({ commit: 2, repeated: false });
  });

  it('gives the same bank file after later changes, and none once that file is undone', async () => {
    const district = await mesquite();
    await district.post(6, SEPTEMBER);
    const first = await bankFile(district, key);
    await correct(district, 'void', ANN);
    await district.import({ employees: 'Emp Nbr,Last Name\n2,Birch' });
    expect((await bankFile(district, key)).file).toEqual(first.file);
    await district.undo(first.commit);
    expect((await bankFile(district, key)).file).toBeUndefined();
  });
});

describe('two clerks at the same moment', () => {
  async function twoClerks() {
    const first = await mesquite();
    return [first, await TestDistrict.open(first.folder)] as const;
  }

  it('post one payroll once', async () => {
    const clerks = await twoClerks();
    const ends = await Promise.all(
      clerks.map((clerk) =>
        clerk.post(6, SEPTEMBER).then(
          ({ commit }) => commit,
          ({ code }) => code,
        ),
      ),
    );
    expect(ends.sort()).toEqual([2, 'ALREADY_POSTED']);
    expect(await netPaid(clerks[1])).toBe(NET);
  });

  it('both get the one commit when they share a key', async () => {
    const ends = await Promise.all(
      (await twoClerks()).map((clerk) => clerk.post(6, SEPTEMBER, { idempotencyKey: 'k' })),
    );
    expect(ends.map(({ commit, repeated }) => `${commit} ${repeated}`).sort()).toEqual(['2 false', '2 true']);
  });

  it('post two payrolls with no number in common', async () => {
    const [one, other] = await twoClerks();
    await Promise.all([one.post(6, SEPTEMBER), other.post(6, OCTOBER)]);
    const payments = await one.report('check-register');
    expect(new Set(payments.map((row) => `${row['Paid By']} ${row['Ck Nbr']}`)).size).toBe(6);
    await one.verify();
  });
});

describe('a store that fails', () => {
  async function withStores() {
    const dataFolder = scratchFolder();
    const stores = openStores({ dataFolder });
    const district = await TestDistrict.open(dataFolder, stores);
    await district.import(mesquiteFiles());
    return { district, ...stores };
  }

  it('pays nobody twice when the reply to an append is lost', async () => {
    const { district, log } = await withStores();
    const append = log.append.bind(log);
    vi.spyOn(log, 'append').mockImplementationOnce(async (commit) => {
      await append(commit);
      throw new Error('The reply was lost.');
    });
    await expect(district.post(6, SEPTEMBER, { idempotencyKey: 'k' })).rejects.toThrow('lost');
    expect(await district.post(6, SEPTEMBER, { idempotencyKey: 'k' })).toMatchObject({ commit: 2, repeated: true });
    expect(await netPaid(district)).toBe(NET);
  });

  it('reports a commit as made when only its projection failed, and catches up', async () => {
    const { district, readStore } = await withStores();
    vi.spyOn(readStore, 'write').mockRejectedValueOnce(new Error('The disk is away.'));
    expect(noticeCodes(await district.post(6, SEPTEMBER))).toContain('PROJECTIONS_BEHIND');
    expect(await netPaid(district)).toBe(NET);
  });
});
