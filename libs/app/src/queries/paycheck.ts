import { frequency } from '@pecan/district';
import {
  defaulted,
  distinct,
  indexBy,
  optional,
  printedDate,
  Refusal,
  required,
  types,
  type Values,
} from '@pecan/kernel';
import { commitEntries, defineQuery, type View } from '@pecan/ledger';
import { amountsOfColumn, explainAmount, type Paycheck, paychecks, paycheckSections, payrolls } from '@pecan/payroll';
import { employeeColumn, employeeNumber } from '@pecan/staff';
import { checkLine } from './employee-file';

const key = {
  frequency: required('Frequency', frequency),
  payDate: required('Pay Date', types.date),
  employee: employeeColumn,
  adjNbr: defaulted('Adj Nbr', types.wholeNumber(0, 9999), 0, 'which one, if the employee has several on the pay date'),
};

async function checkAt({ snapshot }: View, asked: Values<typeof key>): Promise<[Paycheck, sameDate: Paycheck[]]> {
  const { payDate, frequency, employee, adjNbr } = asked;
  const sameDate = await snapshot.find(paychecks, { payDate, frequency, employee });
  const check = sameDate.find((one) => one.adjNbr === adjNbr);
  if (check) return [check, sameDate];
  const what = `Employee ${employee} has no paycheck with Adj Nbr ${adjNbr} on ${printedDate(payDate)}`;
  throw new Refusal('NO_SUCH_CHECK', `${what}, as of commit ${snapshot.commit}. See the check register.`);
}

export const paycheckDetail = defineQuery({
  name: 'paycheck',
  description: 'One paycheck, void or reissue, with each amount that can be explained',
  needs: 'read pay',
  isQuick: () => true,
  parameters: {
    ...key,
    column: optional('Column', types.text(60), "a report's column, to learn the ids of its amounts"),
  },
  async answer(view, { column, ...asked }) {
    const [check, sameDate] = await checkAt(view, asked);
    const { name, periods, postedIn } = check;
    return {
      ...{ ...checkLine(check, sameDate), name, periods, postedIn },
      sameDate: sameDate.map((one) => checkLine(one, sameDate)),
      sections: await paycheckSections(view.snapshot, check),
      amountsOfColumn: column ? amountsOfColumn(check, column) : undefined,
    };
  },
});

export const explanation = defineQuery({
  name: 'explain',
  description: "An amount's formula, its inputs, and the commits that set them",
  needs: 'read pay',
  parameters: { ...key, amount: defaulted('Amount', types.text(100), 'net', 'its id, as the paycheck lists it') },
  async answer(view, { amount, ...asked }) {
    const [check] = await checkAt(view, asked);
    const explained = await explainAmount(view.snapshot, check, amount);
    const number = distinct(explained.inputs.flatMap(({ commit }) => commit ?? []));
    const entries = indexBy(await view.snapshot.find(commitEntries, { number }), (entry) => entry.number);
    const inputs = explained.inputs.map((input) => {
      const { actor, time } = entries.get(input.commit ?? 0) ?? {};
      return { ...input, actor, time };
    });
    return { ...explained, inputs };
  },
});

export const postingOf = defineQuery({
  name: 'posting',
  description: 'The payroll and the first few paychecks that a commit posted',
  needs: 'read pay',
  parameters: { commit: required('Commit', types.commitNumber), employee: optional('Employee', employeeNumber) },
  async answer({ snapshot }, { commit, employee }) {
    const runs = await snapshot.find(payrolls, { commit: { through: commit } });
    const own = runs.filter((run) => run.commit === commit);
    for (const { payDate, frequency } of own.length > 0 ? own : runs.toReversed()) {
      const found = await snapshot.find(paychecks, { payDate, frequency, employee, postedIn: commit }, { limit: 2 });
      if (found.length > 0) return { items: found.map((check) => checkLine(check, found)) };
    }
    return { items: [] };
  },
});
