import { debitLessCredit, everything, netBy, pick } from '../../support/books';
import { refusalOf, sum, type TestDistrict } from '../../support/district';
import { codeOf, correct, headOf, noticeCodes } from '../../support/mesquite';
import {
  APRIL,
  type Cells,
  clerk,
  duty,
  FEBRUARY,
  GENERAL,
  hourly,
  JANUARY,
  MARCH,
  NO_TRS,
  payDate,
  payday,
  type Person,
  SmallDistrict,
  TITLE_I,
} from '../../support/small-district';
import { books, twins } from '../../support/twins';

const move = (district: TestDistrict, date: string, given: object) =>
  district.do('payroll move', { frequency: 6, payDate: date, reason: 'Wrong period', ...given });

// Outside the unemployment wage base, which later pay would use up before their plain reissues.
const RETIREE = {
  'Unemployment Eligible': 'N',
  'TRS Status': 5,
  'Take Retiree Surcharge': 'Y',
  'Retiree TRS-Care': 'Y',
};

const STAFF: Person[] = [
  { 'extra-duty-transmittals': [duty('U', 333.33), duty('S', 410.1, { 'Pay Date': FEBRUARY })] },
  { jobs: [{ 'Annual Salary': 61234.56, accounts: { [GENERAL]: 35, [TITLE_I]: 65 } }] },
  // Day 90 is in January, and in February.
  { employee: { 'TRS Begin Date': '2025-10-20' } },
  { employee: { 'TRS Begin Date': '2025-11-20' }, jobs: [{ accounts: { [GENERAL]: 80, [TITLE_I]: 20 } }] },
  { employee: RETIREE },
  // A retiree whose job does not reach February.
  { employee: RETIREE, jobs: [{ 'End Date': '2026-01-31' }] },
  { employee: NO_TRS },
  { jobs: [clerk(30001), hourly(17.35)], 'hours-transmittals': [{ 'Job Code': 'BUS', 'Regular Units': 11 }] },
];

describe.each([
  { from: 2, to: 1, quarter: 4 },
  { from: 1, to: 2, quarter: 1 },
  { from: 12, to: 1, quarter: 2 },
])("January's payroll, moved from TRS month $from to $to", ({ from, to, quarter }) => {
  const row = (month: number, twc: number) => [payDate(JANUARY, 6, { 'TRS Month': month, 'TWC Quarter': twc })];
  const RIGHT = { trsMonth: `2026-0${to}`, twcQuarter: '2026-Q1' };
  const fix =
    (verb: 'void' | 'reissue', employee: string, date: string, given = {}) =>
    ({ ledger }: SmallDistrict) =>
      correct(ledger, verb, employee, { payDate: date, ...given });
  let pair: Awaited<ReturnType<typeof twins>>;
  let unmoved: TestDistrict;
  let january: number | undefined;

  beforeAll(async () => {
    pair = await twins(STAFF, row(from, quarter), row(to, 1));
    const { both, moved } = pair;
    await both((district) => district.pay(payday(12, 2025)));
    january = (await headOf(moved.ledger)) + 1;
    await both((district) => district.pay(JANUARY));
    await both(fix('void', '2', JANUARY));
    await both(({ ledger }) => ledger.do('finance interface', { all: true }));
    await both((district) => district.pay(FEBRUARY));
    for (const employee of ['3', '5', '6']) await both(fix('void', employee, JANUARY));
    await both(fix('reissue', '3', JANUARY, { recalculate: true }));
    await both(fix('reissue', '6', JANUARY));
    await both(fix('void', '4', FEBRUARY));
    await both((district) =>
      district.import({ 'extra-duty-transmittals': [duty('G', 99.99, { 'Emp Nbr': 4, 'Pay Date': JANUARY })] }),
    );
    await both((district) => district.pay(JANUARY, { supplemental: true }));
    await both((district) => district.pay(MARCH));
    unmoved = await moved.ledger.copy();
  });

  it('gives the books of a district that had it right, then and after more work', async () => {
    const { both, moved, twin } = pair;
    const agree = async () => expect(await books(moved.ledger)).toEqual(await books(twin.ledger));
    const before = await books(moved.ledger);
    expect(before.months).not.toEqual(await twin.trsMonths());
    const interfaced = await moved.ledger.report('general-journal', { status: 'Interfaced' });

    const { commit = 0, notices } = await move(moved.ledger, JANUARY, RIGHT);
    expect(notices).toEqual([]);
    await agree();
    expect(await books(moved.ledger, { asOf: commit - 1 })).toEqual(before);
    expect(await moved.ledger.report('general-journal', { status: 'Interfaced' })).toEqual(interfaced);
    const pending = await moved.ledger.report('general-journal', { status: 'Pending' });
    expect(netBy(pending, (line) => `${line.Journal} ${line.Fund}`, debitLessCredit)).toEqual({});

    await both(fix('reissue', '5', JANUARY));
    await both(fix('reissue', '2', JANUARY, { recalculate: true }));
    for (const employee of ['1', '3', '6']) await both(fix('void', employee, JANUARY));
    await both(fix('void', '4', JANUARY, { adjNbr: 0 }));
    await both(fix('void', '5', FEBRUARY));
    await agree();
    await both((district) =>
      district.import({ 'extra-duty-transmittals': [duty('S', 75, { 'Emp Nbr': 8, 'Pay Date': JANUARY })] }),
    );
    await both((district) => district.pay(JANUARY, { supplemental: true, employee: '8' }));
    await both((district) => district.pay(APRIL));
    await both(fix('reissue', '6', JANUARY));
    await both(({ ledger }) => ledger.do('finance interface', { all: true }));
    await agree();
    await moved.ledger.verify();
  });

  it('is undone, and brought back', async () => {
    const district = await unmoved.copy();
    const before = await everything(district);
    const { commit } = await move(district, JANUARY, RIGHT);
    const after = await everything(district);
    const undo = await district.undo(commit);
    expect(await everything(district)).toEqual(before);
    await district.undo(undo.commit);
    expect(await everything(district)).toEqual(after);
  });

  it('goes with an undo of the payroll, however often it was moved, and leaves no trace', async () => {
    const district = await unmoved.copy();
    await move(district, JANUARY, RIGHT);
    await correct(district, 'void', '1', { payDate: JANUARY });
    const { commit } = await move(district, JANUARY, { trsMonth: '2025-12' });
    const moved = await books(district);
    expect((await refusalOf(district.undo(january))).problems).toContainEqual(
      expect.objectContaining({ place: `Commit ${commit}` }),
    );
    const undo = await district.undo(january, { cascade: true });
    expect(await books(district)).toEqual(await books(district, { asOf: january! - 1 }));
    await district.undo(undo.commit);
    expect(await books(district)).toEqual(moved);
    await district.verify();
  });
});

describe('a move of one payroll', () => {
  async function posted() {
    const district = await SmallDistrict.of({}, { options: { 'Unemployment Rate': '1%' } });
    await district.pay(payday(12, 2025));
    await district.pay(JANUARY);
    return district;
  }

  it('shows each month and quarter before and after, in a dry run too', async () => {
    const { ledger } = await posted();
    const given = { trsMonth: '2025-12', twcQuarter: 4 };
    const preview = await move(ledger, JANUARY, { ...given, dryRun: true });
    expect(await headOf(ledger)).toBe(3);
    // A month of 5,000 bears 8.25% x (5,000 - 2,830) + 2% x 2,830 = 235.63, and two bear 358.05 + 113.20.
    expect(preview.details).toMatchObject({
      trsMonths: [
        { trsMonth: '2026-01', when: 'Before', trsGross: '5000.00', trsDeposit: '412.50', districtCharges: '235.63' },
        { trsMonth: '2026-01', when: 'After', trsGross: '0.00', trsDeposit: '0.00', districtCharges: '0.00' },
        { trsMonth: '2025-12', when: 'Before', trsGross: '5000.00', trsDeposit: '412.50', districtCharges: '235.63' },
        { trsMonth: '2025-12', when: 'After', trsGross: '10000.00', trsDeposit: '825.00', districtCharges: '471.25' },
      ],
      twcQuarters: [
        { twcQuarter: '2026-Q1', when: 'Before', wages: '5000.00', tax: '50.00' },
        { twcQuarter: '2026-Q1', when: 'After', wages: '0.00', tax: '0.00' },
        { twcQuarter: '2025-Q4', when: 'Before', wages: '5000.00', tax: '50.00' },
        { twcQuarter: '2025-Q4', when: 'After', wages: '10000.00', tax: '100.00' },
      ],
    });
    expect(noticeCodes(preview)).toEqual(['OTHER_QUARTER']);
    expect((await move(ledger, JANUARY, given)).details).toEqual(preview.details);
    expect((await move(ledger, JANUARY, given)).commit).toBeUndefined();
  });

  it('to another quarter leaves TRS and Finance alone, and a later void follows it', async () => {
    const { ledger } = await posted();
    const { control, ...before } = await books(ledger);
    const { commit } = await move(ledger, JANUARY, { twcQuarter: '2025-q4' });
    expect(await books(ledger)).toEqual({
      ...before,
      control: [control[0], { ...control[1], 'TWC Quarter': '2025-Q4' }],
    });
    await correct(ledger, 'void', '1', { payDate: JANUARY });
    const { details } = await move(ledger, JANUARY, { twcQuarter: 1, dryRun: true });
    expect(details.twcQuarters).toMatchObject(['5000.00', '5000.00', '0.00', '0.00'].map((wages) => ({ wages })));
    expect(await codeOf(ledger.undo(commit))).toBe('LATER_COMMITS_DEPEND');
  });

  it('is refused for a period out of reach, bad input, or a payroll that is not posted', async () => {
    const district = await posted();
    const refused = (given: object, date = JANUARY) => codeOf(move(district.ledger, date, given));
    for (const trsMonth of ['2026-03', '2025-11', '2025-02', '2026-12'])
      expect(await refused({ trsMonth })).toBe('PERIOD_TOO_FAR');
    for (const twcQuarter of [3, '2026-Q4', '2025-Q1']) expect(await refused({ twcQuarter })).toBe('PERIOD_TOO_FAR');
    for (const given of [{}, { twcQuarter: 5 }, { twcQuarter: '2026-1' }, { trsMonth: '2026-02', reason: '' }])
      expect(await refused(given)).toBe('INVALID_INPUT');
    expect(await refused({ trsMonth: '2026-01' }, FEBRUARY)).toBe('NOT_POSTED');
    expect(await refused({ trsMonth: '2026-01' }, '2026-01-24')).toBe('UNKNOWN_PAY_DATE');
    const { problems } = await refusalOf(district.import({ 'pay-dates': [payDate(JANUARY, 6, { 'TRS Month': 2 })] }));
    expect(problems[0]?.message).toContain('payroll move');
  });
});

describe('a move from August to September', () => {
  const [AUGUST, SEPTEMBER] = [payday(8), payday(9)];
  const NEXT_YEAR = { Year: 2027, Status: 'Final', 'Member Deposit': '8.25%', 'State Rate': '9%', PEEC: '2.5%' };
  const CARE = {
    'Member Care': '0.65%',
    'Employer Care': '0.75%',
    'Grant Care': '1.5%',
    'Retiree Care Surcharge': 600,
  };
  const rates = (more: Cells = {}) => ({ 'trs-rates': [{ ...NEXT_YEAR, ...CARE, 'Salary Cap': 360000, ...more }] });
  const toSeptember = ({ ledger }: SmallDistrict) => move(ledger, AUGUST, { trsMonth: '2026-09' });

  it("charges the district at the new TRS year's rates, on later voids too", async () => {
    const right = payDate(AUGUST, 6, { 'TRS Month': 9 });
    const { moved, twin, both } = await twins(STAFF, [payDate(AUGUST)], [right], rates());
    await both((district) => district.pay(AUGUST));
    await both((district) => district.pay(SEPTEMBER));
    expect((await toSeptember(moved)).notices).toEqual([]);
    expect(await books(moved.ledger)).toEqual(await books(twin.ledger));
    await both(({ ledger }) => correct(ledger, 'void', '1', { payDate: AUGUST }));
    expect(await books(moved.ledger)).toEqual(await books(twin.ledger));
    // 9% x (5,000 - 2,830) and 2.5% x 2,830
    expect((await moved.trsMonths())[0]).toMatchObject({ 'TRS 373': '195.30', PEEC: '70.75' });
    expect((await correct(moved.ledger, 'reissue', '1', { payDate: AUGUST })).notices).toEqual([]);
  });

  it('and back leaves each payroll its charges, in its own school year and clearing fund', async () => {
    const wrong = payDate(AUGUST, 6, { 'TRS Month': 9 });
    const { moved, twin, both } = await twins(STAFF, [wrong], [payDate(AUGUST)], rates());
    await both((district) => district.pay(AUGUST));
    await both((district) => district.import({ district: [{ Option: 'Payroll Clearing Fund/Year', Value: '863/7' }] }));
    await both((district) => district.pay(SEPTEMBER));
    await move(moved.ledger, AUGUST, { trsMonth: '2026-08' });
    expect(await books(moved.ledger)).toEqual(await books(twin.ledger));
  });

  it("keeps the member's deposit, and warns when the new year's rate is another", async () => {
    const district = await SmallDistrict.of({}, { files: rates({ 'Member Deposit': '9%' }) });
    const { checks } = await district.pay(AUGUST);
    expect((await toSeptember(district)).notices).toMatchObject([
      { code: 'TRS_RATES_DIFFER', message: expect.stringContaining('Member Deposit is 9%, not 8.25%') },
    ]);
    expect(await district.ledger.report('paychecks')).toEqual(checks);
    expect((await move(district.ledger, AUGUST, { trsMonth: '2026-08', dryRun: true })).notices).toEqual([]);
    await correct(district.ledger, 'void', '1', { payDate: AUGUST });
    await correct(district.ledger, 'reissue', '1', { payDate: AUGUST, recalculate: true });
    expect(pick(await district.trsMonths(), 'TRS Month', 'TRS Deposit')).toEqual([['2026-09', '450.00']]);
  });

  it('names each member for whom the salary cap would have fallen differently', async () => {
    const paid = (year: number, gross: number, employee = {}): Person => ({
      employee,
      'opening-balances': [{ 'Calendar Year': 2026, 'TRS Year': year, 'TRS Year Gross': gross }],
    });
    const beforeTheCap = { 'TRS Begin Date': '1995-08-15' };
    const people = [paid(2026, 349000), paid(2027, 352000), paid(2026, 345000), paid(2026, 349000, beforeTheCap), {}];
    const district = await SmallDistrict.of(people, { files: rates() });
    await district.pay(AUGUST);
    await district.pay(SEPTEMBER);
    const gross = sum(await district.trsMonths(), 'TRS Gross');
    const about = (employee: string, words: string) => ({
      code: 'TRS_CAP_DIFFERS',
      employee,
      message: expect.stringContaining(words),
    });
    expect((await toSeptember(district)).notices).toMatchObject([
      about('000001', 'is 5,000.00, not 1,000.00'),
      about('000002', '2,000.00 past the salary cap'),
      about('000003', 'falls below the cap'),
    ]);
    expect(sum(await district.trsMonths(), 'TRS Gross')).toBe(gross);
  });
});
