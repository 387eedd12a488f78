import { deductionCodes, frequency, loadDistrict, payDates } from '@pecan/district';
import { by, optional, required, types } from '@pecan/kernel';
import { leaveTypes } from '@pecan/leave';
import { defineQuery } from '@pecan/ledger';
import { nextNumbers, numberRanges, openPayrolls, payrolls } from '@pecan/payroll';
import { datesToRun } from './overview';

export const runChoices = defineQuery({
  name: 'payroll dates',
  description:
    'Each pay date with the commits of its payrolls, the payroll that is open, and the next check and reference numbers',
  needs: 'read pay',
  parameters: {},
  async answer({ snapshot, today, pass }) {
    const posted = await snapshot.find(payrolls);
    const open = await datesToRun(snapshot, today);
    const dates = (await snapshot.find(payDates)).map((date) => {
      const isIt = ({ payDate, frequency }: typeof date | (typeof posted)[number]): boolean =>
        payDate === date.payDate && frequency === date.frequency;
      return { ...date, isOpen: open.some(isIt), postedIn: posted.filter(isIt).map(({ commit }) => commit) };
    });
    return {
      dates: dates.sort(by((date) => date.payDate)),
      begun: await snapshot.find(openPayrolls),
      next: pass.holds('post') ? nextNumbers(await snapshot.find(numberRanges)) : undefined,
    };
  },
});

export const runOptions = defineQuery({
  name: 'payroll options',
  description: 'The deduction codes and leave types that a run can choose among, and what the last run chose',
  needs: 'post',
  parameters: {
    frequency: required('Frequency', frequency),
    payDate: optional('Pay Date', types.date, 'adds what its regular run chose, if it is posted'),
  },
  async answer({ snapshot }, asked) {
    const newest = { sort: [{ field: 'commit', descending: true }], limit: 1 };
    const [last] = await snapshot.find(payrolls, { frequency: asked.frequency, run: 'regular' }, newest);
    const [posted] = asked.payDate ? await snapshot.find(payrolls, { ...asked, run: 'regular' }, { limit: 1 }) : [];
    return {
      posted: posted && { skipped: posted.skipped, increments: posted.increments },
      deductions: await snapshot.find(deductionCodes),
      leaveTypes: await snapshot.find(leaveTypes, { status: 'Active' }),
      paymentMethod: (await loadDistrict(snapshot)).paymentMethod,
      last: last && { printing: last.printing, skipped: last.skipped, increments: last.increments },
    };
  },
});
