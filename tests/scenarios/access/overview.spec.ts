import {
  ANN,
  bankFile,
  BEA,
  correct,
  DUTY,
  lines,
  mesquite,
  NOVEMBER,
  OCTOBER,
  SEPTEMBER,
} from '../../support/mesquite';
import { granted } from '../../support/signed-in';

it('the home page asks for what is left to do, until it is done', async () => {
  const district = await mesquite({ 'extra-duty-transmittals': lines(DUTY, `${NOVEMBER},${BEA},08,100`) });
  const clerk = await granted(district, 'pat', 'payroll', { frequencies: 6 });
  const atCampus = await granted(district, 'cam', 'payroll', { frequencies: 6, campuses: '041' });
  const codes = async (user = clerk) =>
    (await user.ask('overview')).attention.map(({ code }: { code: string }) => code);

  district.now = new Date('2025-09-26T12:00:00Z');
  expect(await codes()).toEqual(['OVERDUE']);
  await district.post(6, SEPTEMBER);
  expect([await codes(), await codes(atCampus)]).toEqual([['NO_BANK_FILE'], []]);
  await bankFile(district);
  await district.post(6, OCTOBER);
  await bankFile(district, { payDate: OCTOBER });
  expect(await codes()).toEqual([]);
  expect((await clerk.ask('overview')).payDates[0]).toMatchObject({ payDate: NOVEMBER, transmittals: 1 });

  await correct(district, 'void', ANN);
  expect([await codes(), await codes(atCampus)]).toEqual([['NOT_REISSUED'], ['NOT_REISSUED']]);
  await correct(district, 'reissue', ANN);
  expect((await clerk.ask('overview')).attention).toMatchObject([
    { code: 'NO_BANK_FILE', given: { payDate: SEPTEMBER } },
  ]);
});

it('and goes on asking when later work has been posted', async () => {
  const district = await mesquite({ 'extra-duty-transmittals': lines(DUTY, `${SEPTEMBER},${BEA},08,100`) });
  const clerk = await granted(district, 'pat', 'payroll', { frequencies: 6 });
  const asked = async () =>
    (await clerk.ask('overview')).attention.map(
      ({ code, given }: { code: string; given: { payDate: string } }) => `${code} ${given.payDate}`,
    );
  await district.import({ employees: lines('Emp Nbr,Pay Status', '2,Inactive') });
  await district.post(6, SEPTEMBER);
  await district.import({ 'extra-duty-transmittals': lines(DUTY, `${SEPTEMBER},${ANN},08,100`) });
  await district.post(6, SEPTEMBER, { supplemental: true, employee: ANN });
  await district.post(6, NOVEMBER);
  await bankFile(district, { payDate: NOVEMBER });
  district.now = new Date('2025-11-22T12:00:00Z');
  expect(await asked()).toEqual([`UNPAID ${SEPTEMBER}`, `NO_BANK_FILE ${SEPTEMBER}`, `OVERDUE ${OCTOBER}`]);
  await district.import({ 'extra-duty-transmittals': lines(`${DUTY},Remove`, `${SEPTEMBER},${BEA},08,100,Y`) });
  expect(await asked()).toEqual([`NO_BANK_FILE ${SEPTEMBER}`, `OVERDUE ${OCTOBER}`]);
});
