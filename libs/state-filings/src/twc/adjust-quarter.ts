import { filedOnField, filedOnOf, notFiled } from '@pecan/filings';
import {
  counted,
  type DecimalText,
  type IsoDate,
  present,
  printedMoney,
  type Quarter,
  Refusal,
  required,
  types,
  warning,
} from '@pecan/kernel';
import { defineCommand, Input, LedgerCommand } from '@pecan/ledger';
import { employees, placeOfEmployee } from '@pecan/staff';
import { compareWithFiled, isChanged } from './changes';
import { describeFiling, loadFilings, totalsOf, TwcReportFiled, TwcWagesReported } from './filing';
import { BELOW_ZERO, NO_SSN } from './icesa';
import { rateField } from './quarter';
import { loadWages } from './wages';

export class AdjustQuarter extends LedgerCommand {
  @Input(required('Quarter', types.quarter))
  readonly quarter!: Quarter;

  @Input(filedOnField)
  readonly filedOn?: IsoDate;

  @Input(rateField)
  readonly rate?: DecimalText;
}

export const adjustQuarter = defineCommand({
  name: 'twc adjust',
  description: 'Record that the changes in report twc-adjustments have been filed with TWC, as its C-5 and C-7',
  input: AdjustQuarter,
  needs: 'post',

  async load({ quarter }, { snapshot }) {
    const last = (await loadFilings(snapshot, quarter)).at(-1);
    if (!last) throw notFiled(`The TWC report of ${quarter}`, 'twc file');
    const wages = await loadWages(snapshot, quarter);
    const changes = (await compareWithFiled(snapshot, quarter, wages)).filter(isChanged).map(({ correct }) => correct);
    const unfit = changes.filter(({ wages, ssn }) => wages < 0 || (wages > 0 && !ssn));
    const people = await snapshot.getEach(
      employees,
      unfit.map(({ employee }) => [employee]),
    );
    const problems = unfit.map(({ wages }, at) => ({
      place: placeOfEmployee(present(people[at], 'someone who was paid')),
      message: wages < 0 ? BELOW_ZERO : NO_SSN,
    }));
    return { last, wages, changes, problems };
  },

  decide({ last, wages, changes, problems }, { quarter, filedOn, rate = last.rate }, { commit, today }) {
    if (changes.length === 0 && rate === last.rate)
      throw new Refusal(
        'NOTHING_TO_CORRECT',
        `${quarter} is as it was filed in commit ${last.commit}. Check the quarter.`,
      );
    if (problems.length > 0) throw new Refusal('VALUE_DOES_NOT_FIT', 'The adjustment was not recorded.', problems);
    const totals = totalsOf(wages, rate);
    const move = (figure: 'wages' | 'tax'): string =>
      `from ${printedMoney(last[figure])} to ${printedMoney(totals[figure])}`;
    const owed = `${printedMoney(totals.tax - last.tax)} more tax is due. TWC adds interest, which Pecan does not work out.`;
    return {
      summary: `TWC adjustment of ${quarter}: ${counted(changes.length, 'employee')}, wages ${move('wages')}, tax ${move('tax')}`,
      events: [
        TwcReportFiled.of({ quarter, commit, kind: 'Adjustment', filedOn: filedOnOf(filedOn, today, last), ...totals }),
        ...changes.map((line) => TwcWagesReported.of({ quarter, commit, ...line })),
      ],
      notices: totals.tax > last.tax ? [warning('MORE_TAX_DUE', owed)] : [],
    };
  },

  describe: describeFiling,
});
