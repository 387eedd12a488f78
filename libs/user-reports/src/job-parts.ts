import { districtOptions, jobCodes, trsPosition } from '@pecan/district';
import { type FieldType, indexBy, optional, types } from '@pecan/kernel';
import { contractsToDate } from '@pecan/postings';
import { keyText } from '@pecan/read-store';
import { Lookup, OPTIONS } from '@pecan/records';
import { contractOf, isSalaried, type Job, workersCompLeft } from '@pecan/staff';
import { offered, type Offered, type Part } from './source';

/** A clerk who asks for the Contract Balance means today's, so what was entered gives up the plain name. */
export const JOB_RENAMES: Readonly<Record<string, string | undefined>> = {
  openingBalance: 'Opening Contract Balance',
  openingPayments: 'Opening Remaining Payments',
  openingAccrued: 'Opening Accrued Balance',
  payRate: 'Own Pay Rate',
  trsPosition: 'Own TRS Position',
};

const column = (label: string, type: FieldType<unknown>, field: string): Offered =>
  offered(optional(label, type), (item) => item[field]);

const payments = types.wholeNumber(0, 27);

const contract: Part = {
  title: 'Contract',
  needs: 'read pay',
  columns: [
    column('Pay Rate', types.money, 'payRate'),
    column('Daily Rate', types.decimal(3, 99_999), 'dailyRate'),
    column('Contract Balance', types.signedMoney, 'balance'),
    column('Remaining Payments', payments, 'remainingPayments'),
    column('WC Remaining Payments', payments, 'workersCompLeft'),
  ],
  async open(snapshot) {
    const paid = indexBy(await snapshot.find(contractsToDate), (row) => keyText(contractsToDate.keyOf(row)));
    return (row) => {
      const job = row as Job;
      if (!isSalaried(job)) return undefined;
      const standing = contractOf(job, paid.get(keyText([job.schoolYear, job.employee, job.job]))?.totals);
      return { ...standing, workersCompLeft: workersCompLeft(job, standing.remainingPayments) };
    };
  },
};

const inEffect: Part = {
  title: 'In Effect',
  needs: 'read tables',
  columns: [column('TRS Position', trsPosition, 'position'), column('Current Year', types.yesNo, 'isCurrent')],
  async open(snapshot) {
    const codes = await Lookup.load(snapshot, jobCodes);
    const options = await snapshot.get(districtOptions, OPTIONS);
    return (row) => {
      const job = row as Job;
      return {
        position: job.trsPosition ?? codes.get(job.job)?.trsPosition,
        isCurrent: job.schoolYear === options?.schoolYear,
      };
    };
  },
};

/** What is worked out from a job, and is in no table. */
export const JOB_PARTS: readonly Part[] = [contract, inEffect];
