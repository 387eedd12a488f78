import { join } from 'node:path';
import { accrualCalendars } from '@pecan/accruals';
import { uploadsOf } from '@pecan/demo';
import { accounts, jobCodes } from '@pecan/district';
import { ImportFiles } from '@pecan/importing';
import { inFiscalYear, printedAccount } from '@pecan/kernel';
import { inScratchFolder, inTurns, medianOf, ratio, type Result } from './measuring';
import type { Probe, Step } from './probe';
import { payDatesOf } from './synthetic-district';
import { FIRST_YEAR, SyntheticLedger } from './synthetic-ledger';

const STAFF = 12_500;
const AUGUST_DAYS = 15;
const frequency = 6;

/** Gives everyone an estimate and last year's accounts, and takes August's days out of September. */
function prepareAugust(ledger: SyntheticLedger, september: string): Promise<void> {
  return ledger.using(async (pecan) => {
    const [chart, codes, [row]] = await pecan.ledger.read((now) =>
      Promise.all([now.find(accounts), now.find(jobCodes), now.find(accrualCalendars, { payDate: september })]),
    );
    const start = [FIRST_YEAR, frequency, `${FIRST_YEAR - 1}-08-11`];
    const files = uploadsOf({
      accounts: [
        ['Account Code', 'Description'],
        ...chart.map(({ account }) => [printedAccount(inFiscalYear(account, '5')), 'Last year']),
      ],
      'accrual-calendars': [
        ['Accrual Code', 'Frequency', 'Pay Date', 'Days Worked'],
        ['B', frequency, september, Number(row?.days) - AUGUST_DAYS],
      ],
      'eoy-accrual-table': [
        ['School Year', 'Frequency', 'Start Date', 'Table Type', 'Job Code', 'Estimated Units'],
        ...codes.flatMap(({ code }) => [
          [...start, 'Daily', code, AUGUST_DAYS],
          [...start, 'Hourly', code, AUGUST_DAYS * 6],
        ]),
      ],
    });
    await pecan.execute(ImportFiles, { actor: 'bench', files });
  });
}

/** The variance is run after one payroll, when it has the most pay dates to follow. */
export function yearEnd(): Promise<Result[]> {
  return inScratchFolder(async (folder) => {
    const [first = '', second = ''] = payDatesOf(FIRST_YEAR);
    const paid = new SyntheticLedger(join(folder, 'ledger'), STAFF);
    await paid.prepare(first);
    const august = paid.copy('august');
    await prepareAugust(august, first);
    await paid.post(first);
    await paid.prepare(second);
    const later = ['journal', 'interface', 'post'].map((step): Step => [`eoy ${step}`, { frequency }]);
    const [payroll, accrual, variance = []] = await inTurns(
      3,
      () => paid.probePosting(second),
      () => august.probeSteps(['eoy calculate', { frequency, date: `${FIRST_YEAR - 1}-08-31` }], ...later),
      () => paid.probeSteps(['accruals variance', { interface: true, transactionDate: first }]),
    );
    const ms = (rounds: readonly Probe[]): number => medianOf(rounds, (round) => round.ms);
    return [
      ratio('August accrual of 12,500, from calculation to master, over a payroll', [ms(accrual), ms(payroll)], 2),
      ratio('Accrual variance of 12,500, posted and interfaced, over a payroll', [ms(variance), ms(payroll)], 2),
    ];
  });
}
