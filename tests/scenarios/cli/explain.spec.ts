import { commandLine, folderOf } from '../../support/command-line';
import { mesquiteFiles, salary } from '../../support/mesquite';

const CHECK = '--frequency 6 --pay-date 2025-09-25 --employee 1';

it('pecan explain lists the amounts, and shows the working and the commit behind one', async () => {
  const pecan = commandLine();
  await pecan('import', folderOf(mesquiteFiles()));
  await pecan('import --actor sam', folderOf(salary('1', 54000)));
  await pecan('payroll run --frequency 6 --pay-date 2025-09-25 --post');
  expect((await pecan(`explain ${CHECK}`)).out).toMatch(/Standard gross: 0001 .* 4,500\.00 +standardGross\.0001/);
  const { out } = await pecan(`explain standardGross.0001 ${CHECK}`);
  expect(out).toMatch(/54,000\.00 ÷ 12 +4,500\.00/);
  expect(out).toMatch(/Annual Salary +54,000\.00 .*commit 2, sam/);
  expect(await pecan(`explain bonus ${CHECK}`)).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^UNKNOWN_AMOUNT.*net/s),
  });
  expect(await pecan(`explain ${CHECK} --as-of 2`)).toMatchObject({
    status: 1,
    err: expect.stringMatching(/^NO_SUCH_CHECK/),
  });
});
