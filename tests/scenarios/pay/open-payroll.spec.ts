import { refusalOf } from '../../support/district';
import { FEBRUARY, JANUARY, SmallDistrict } from '../../support/small-district';

const [ONE, OTHER] = [JANUARY, FEBRUARY].map((payDate) => ({ frequency: 6, payDate }));

async function opened() {
  const district = await SmallDistrict.of({});
  const { commit } = await district.ledger.do('payroll open', ONE);
  return { district, ledger: district.ledger, commit };
}

describe('one open payroll at a time', () => {
  it.each(['payroll open', 'payroll run'])('refuses %s for another, and says whose is open', async (name) => {
    const refusal = await refusalOf((await opened()).ledger.do(name, OTHER));
    expect(refusal).toMatchObject({
      code: 'PAYROLL_OPEN',
      message: expect.stringMatching(/01-25-2026 is open: clerk began it on 09-01-2025/),
    });
  });

  it('is opened once', async () => {
    expect(await (await opened()).ledger.do('payroll open', ONE)).toMatchObject({ changesNothing: true });
  });

  it('stays open through a calculation, and closes with its posting, even if that is undone', async () => {
    const { district, ledger } = await opened();
    await ledger.do('payroll run', ONE);
    expect((await refusalOf(district.pay(FEBRUARY))).code).toBe('PAYROLL_OPEN');
    await ledger.undo((await district.pay(JANUARY)).commit);
    expect((await district.pay(FEBRUARY)).checks).toHaveLength(1);
  });

  it('closes when it is cancelled, and is open again if that is undone', async () => {
    const { ledger } = await opened();
    const { commit } = await ledger.do('payroll cancel', ONE);
    expect((await ledger.do('payroll run', OTHER)).dryRun).toBe(true);
    expect((await refusalOf(ledger.do('payroll cancel', ONE))).code).toBe('NOT_OPEN');
    await ledger.undo(commit);
    expect((await refusalOf(ledger.do('payroll run', OTHER))).code).toBe('PAYROLL_OPEN');
  });
});
