import type { TestDistrict } from '../../support/district';
import { lines, SEPTEMBER } from '../../support/mesquite';

export const [SUBMITTED, EXTRACTED] = ['2025-08', '2025-09'];

/** August is submitted, with everyone's ED20. September is extracted, with only its ER file submitted, and its charges are pending. */
export async function reportToTrs(district: TestDistrict, load: (files: Record<string, string>) => Promise<unknown>) {
  const known = [1, 2, 3, 4].map((employee) => `${employee},06-15-1985,F,${employee} Elm St,Mesquite Flat,TX,78000`);
  await load({ employees: lines('Emp Nbr,Birth Date,Sex,Address,City,State,ZIP', ...known) });
  await district.do('trs extract', { trsMonth: SUBMITTED, firstTime: true });
  await district.do('trs submit', { trsMonth: SUBMITTED });
  await district.do('trs on-behalf', { fromPayDate: '2025-09-25', toPayDate: '2025-09-25' });
  // Bea is paid once as a retiree, so that she is in the reports of retirees too.
  const beaIs = (standing: string) =>
    load({ employees: lines('Emp Nbr,TRS Status,Take Retiree Surcharge', `2,${standing}`) });
  const stipend = { frequency: 6, payDate: SEPTEMBER, employee: 2, dutyCode: '20', extraDuty: 100, reason: 'A test' };
  await beaIs('5,Y');
  await district.do('payroll issue', stipend);
  await beaIs('1,N');
  await district.do('trs extract', { trsMonth: EXTRACTED, maxDays: 1 });
  await district.do('trs submit', { trsMonth: EXTRACTED, files: 'ER' });
}
