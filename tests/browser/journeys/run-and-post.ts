import { sum } from '../../support/district';
import { PASSWORD } from '../../support/server';
import { dollars, of, type Office, workedOn } from '../support/office';

const [LEFT_OUT, OVER_THE_MAXIMUM, CORRECTED] = ['000016', '000002', '000003'];
const paid = workedOn('2025-11-21').filter((row) => ![LEFT_OUT, OVER_THE_MAXIMUM].includes(row['Emp Nbr']!));
const net = sum(paid, 'Net');
const extraWithholding = (amount: number) => ({ employees: `Emp Nbr,Extra Withholding\n${CORRECTED},${amount}` });

export function runAndPost(office: Office) {
  it('a clerk signs in, runs a payroll, and posts exactly what she reviewed', async () => {
    await office.district.import({ district: 'Option,Value\nMax Gross Amt,30000', ...extraWithholding(50) });
    const carla = await office.stranger();
    await carla.visit('/');
    await carla.type('carla');
    await carla.press('Tab');
    await carla.type(PASSWORD);
    await carla.enter();
    await carla.tabTo('Run the Monthly payroll of 11-21-2025');
    await carla.enter();

    await carla.tabTo('Everyone');
    await carla.press('ArrowDown');
    await carla.press('ArrowDown');
    await carla.tabTo('Name or number');
    await carla.type('zamarripa thuy');
    await carla.awaits('Select all shown Zamarripa, Thuy', 'Staff selection');
    await carla.tabTo(`Zamarripa, Thuy ${LEFT_OUT}`);
    await carla.press('Space');
    await carla.fill({ 'Check Nbr': '5001', 'Statement Line 1': 'Happy Thanksgiving', '08 State Personal': '1' });
    await carla.tabTo('Run calculations');
    await carla.enter();

    expect(await carla.reads()).toContain(`${paid.length} paychecks, net ${dollars(net - 5000)}; 1 employee NOT paid`);
    const messages = await carla.rows('1 failure and');
    expect(messages[0]).toMatch(/^Not paid 000002 Holloway-Ruiz, Lupe .*GROSS_ABOVE_MAXIMUM/);
    expect(messages).toContainEqual(expect.stringMatching(/^Warning 000010 .*YEARLY_LIMIT_REACHED/));
    const differing = (await carla.rows('Who differs')).join('\n');
    expect(differing).toMatch(/000011 Thibodeaux, Kiran Dock .*5,359.81 4,692.94 -666.87/);
    expect(differing).toMatch(/000016 Zamarripa, Thuy Gone/);
    expect(differing).toMatch(/000028 Barragán, Elisa New/);
    expect(differing).not.toContain('000001');

    await carla.follow('Check Register');
    expect(await carla.reads()).toContain('This includes a preview that is not posted');
    expect((await carla.rows()).join('\n')).toMatch(/^005001 /m);
    expect(await carla.reads()).toContain(dollars(net - 5000));
    await carla.follow('Back to the review');
    expect((await carla.download('Consolidate as one PDF')).text).toMatch(/^%PDF/);
    await carla.visit('/payroll/run?frequency=5&payDate=2025-11-28');
    expect(await carla.reads()).toMatch(/payroll of 11-21-2025 is open: carla began it/);
    await carla.follow('Run payroll');
    await carla.follow(`Monthly payroll of 11-21-2025: ${paid.length} paychecks`);

    const { commit } = await office.district.import(extraWithholding(0), { actor: 'hank' });
    await carla.follow('Post payroll');
    expect(await carla.reads()).toMatch(new RegExp(`CHANGED_SINCE_REVIEW Commit ${commit}.*hank.*Extra Withholding`));
    expect(await office.district.report('paychecks', { payDate: '2025-11-21' })).toEqual([]);
    await carla.follow('Calculate again');
    expect(await carla.rows('Paychecks')).toContainEqual(
      expect.stringMatching(`^${CORRECTED} .* ${dollars(sum(of(CORRECTED, paid), 'Net'))} `),
    );
    await carla.tabTo('Skip to “Post payroll”');
    await carla.press('Enter');
    await carla.press('Tab');
    expect(await carla.field('Reason')).toMatchObject({ hasFocus: true });
    await carla.enter();
    expect(await carla.reads()).toMatch(new RegExp(`Done in commit ${commit! + 1}\\. .* net ${dollars(net)}`));

    await carla.follow('Run payroll');
    expect(await carla.reads()).not.toContain('that are not posted');
    await carla.follow('Failures and warnings', '11-21-2025');
    expect(await carla.reads()).toMatch(/GROSS_ABOVE_MAXIMUM.*YEARLY_LIMIT_REACHED/);

    await carla.follow('Run payroll');
    await carla.follow('Bank file', '11-21-2025');
    await carla.follow('Preview');
    await carla.follow('Make the file');
    const records = (await carla.download('Download the file')).text.split(/\r?\n/);
    const posted = await office.district.report('paychecks', { payDate: '2025-11-21' });
    const byCheck = posted.filter((row) => row['Paid By'] === 'Check').flatMap((row) => of(row['Emp Nbr']!, paid));
    // A NACHA entry begins with 6 and a transaction code, of which x2 is a credit. Its cents are in columns 30 to 39.
    const credits = records.filter((record) => /^6[23]2/.test(record)).map((record) => Number(record.slice(29, 39)));
    expect(credits.reduce((total, cents) => total + cents, 0)).toBe(net - sum(byCheck, 'Net'));

    // Whoever is paid late is offered the same leave. A supplemental run has none.
    await carla.follow('Run payroll');
    await carla.follow('Pay more', '11-21-2025');
    expect(await carla.field('08 State Personal')).toMatchObject({ value: '1.000' });
    await carla.click('Supplemental calculations');
    expect(await (await carla.control('08 State Personal')).evaluate((box) => box.disabled)).toBe(true);

    // The next run starts with the same message. She leaves out the credit union, adds leave, and thinks better of it.
    await carla.visit('/payroll/run?frequency=6&payDate=2025-12-19');
    expect(await carla.field('Statement Line 1')).toMatchObject({ value: 'Happy Thanksgiving' });
    expect(await carla.field('08 State Personal')).toMatchObject({ value: '' });
    await carla.click('As last time');
    expect(await carla.field('08 State Personal')).toMatchObject({ value: '1.000' });
    await carla.click('004 Credit Union');
    await carla.fill({ '01 Local': '0.5' });
    await carla.follow('Run calculations');
    expect(await carla.reads()).toContain('Deduction 004 Credit Union is left out');
    await carla.follow('Leave Status Report');
    expect((await carla.rows()).join('\n')).toMatch(/ 01 Local.* 0\.500 /);
    await carla.follow('Back to the review');
    await carla.follow('Cancel this payroll');
    expect(await carla.reads()).not.toContain('is open');
  });
}
