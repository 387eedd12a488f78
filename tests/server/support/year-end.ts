import { exampleRuns, type TestDistrict } from '../../support/district';
import { ANN, BEA, FOOD, GRANT, JOBS, lines, LOCAL, SEPTEMBER, SPLITS } from '../../support/mesquite';
import type { importer } from './office';

export const YEAR_END = '2025-08-31';
export const MONTHLY = { frequency: 6, schoolYear: 2026 };

const lastYears = (account: string) => `${account.slice(0, -6)}5${account.slice(-5)}`;

/**
 * An EOY accrual at each stage, so that each step has one to take. The teachers' is posted, the hourly jobs' is
 * interfaced, the aides' is pending, and Dee's is calculated. Ann and Bea fail the first calculation, and have a variance.
 */
export async function accrueAugust(district: TestDistrict, load: ReturnType<typeof importer>) {
  const eoy = async (...steps: string[]) => {
    for (const step of steps)
      await district.do(`eoy ${step}`, step === 'calculate' ? { frequency: 6, date: YEAR_END } : MONTHLY);
  };
  const estimate = (type: string, units: number, frequency = 6) =>
    district.do('eoy populate', { ...MONTHLY, frequency, [type.toLowerCase()]: `2025-08-11=${units}` });
  const ahead = exampleRuns().filter(
    (run) => run.frequency === 6 && run.payDate > SEPTEMBER && !run.options.supplemental,
  );

  await eoy('calculate');
  await load({
    accounts: lines('Account Code,Description', ...[GRANT, FOOD].map((account) => `${lastYears(account)},Last year`)),
    'accrual-calendars': lines(
      'Accrual Code,Frequency,Pay Date,Days Worked',
      ...ahead.map(({ payDate }) => `A,6,${payDate},17`),
    ),
    jobs: lines('Emp Nbr,Job Code,Accrual Code', `${ANN},0001,A`, `${BEA},0001,A`),
  });
  await estimate('Hourly', 0);
  await eoy('calculate', 'journal', 'interface', 'post');
  await estimate('Hourly', 8);
  await eoy('calculate', 'journal', 'interface');
  await load({
    jobs: lines(
      `${JOBS},Accrual Code`,
      `${ANN},0016,N,2,08-11-2025,06-03-2026,2000,200,11,,,B`,
      `${BEA},0016,N,2,08-11-2025,06-03-2026,7117,200,11,,,B`,
    ),
    distributions: lines(SPLITS, `${ANN},0016,${LOCAL},100`, `${BEA},0016,${LOCAL},100`),
  });
  await estimate('Daily', 10);
  await eoy('calculate', 'journal');
  await estimate('Hourly', 8, 5);
  await district.do('eoy calculate', { frequency: 5, date: YEAR_END });
  // For HRS9950 to list.
  await load({ accounts: lines('Account Code,Active', `${lastYears(GRANT)},N`) });
}
