import { payDates } from '@pecan/district';
import { by } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { nextNumbers, numberRanges, payrolls } from '@pecan/payroll';
import { datesToRun } from './overview';

export const runChoices = defineQuery({
  name: 'payroll dates',
  description: 'Each pay date with the commits of its payrolls, and the next check and reference numbers',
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
      next: pass.holds('post') ? nextNumbers(await snapshot.find(numberRanges)) : undefined,
    };
  },
});
