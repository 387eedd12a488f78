import type { Settled } from '@pecan/importing';
import { subjectOf, type Table } from '@pecan/records';
import { lastOfTheirLine, paychecks } from './paycheck';
import { deductionRefunds, deductionTransmittals } from './transmittals';

const ONE_TIME: readonly Table[] = [deductionTransmittals, deductionRefunds];

/** Once it is paid, the paycheck holds all that it did, and the employee may drop the deduction. */
export const isPaidOneTimeDeduction: Settled = async (table, key, snapshot) => {
  const [payDate, employee] = key;
  if (!ONE_TIME.includes(table) || payDate === undefined || employee === undefined) return false;
  const standing = lastOfTheirLine(await snapshot.find(paychecks, { payDate, employee }), 'standing');
  return standing.some((check) => check.transmittals.includes(subjectOf(table, key)));
};
