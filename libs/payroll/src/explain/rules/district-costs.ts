import { districtOptions, workersCompCodes } from '@pecan/district';
import { printedAccount, sumOf } from '@pecan/kernel';
import { jobs } from '@pecan/staff';
import { isTaxable } from '../../calculation/earnings';
import { workersCompBases, workersCompPaymentsDue } from '../../calculation/employer-costs';
import type { JobFile } from '../../calculation/inputs';
import { idOf } from '../amounts';
import { found } from '../recalculation';
import { less, money, over, repeated, sum, type Term, times } from '../terms';
import type { Rules, Worksheet } from '../worksheet';
import { regularMedicare, taxableGross, underLimit } from './wages';

/** The jobs that were paid and have a WC Code, with the pay that bears the premium in each account. */
function insured(sheet: Worksheet): { from: JobFile; code: string; bases: ReadonlyMap<string, number> }[] {
  return sheet.file.jobs.flatMap((from) => {
    const code = from.job.workersComp;
    const bases = code && workersCompBases(from, sheet.workings.earnings, sheet.setting);
    return bases ? { from, code, bases } : [];
  });
}

/** What stands for the standard gross of a job that has its own WC Payments. */
function overOwnPayments(sheet: Worksheet, from: JobFile): Term | undefined {
  const contract = sheet.workings.earnings.contracts.find((payment) => payment.from === from);
  const due = contract && workersCompPaymentsDue(contract);
  if (due === undefined) return undefined;
  const share = over(sheet.read(jobs, from.job, 'annualSalary'), sheet.read(jobs, from.job, 'workersCompPayments'));
  return sheet.step(`For ${due} WC Payments`, repeated(sheet.step('Salary for one WC Payment', share), due));
}

function insuredPay(sheet: Worksheet, from: JobFile, cents: number): Term {
  const { job } = from.job;
  const salary = overOwnPayments(sheet, from);
  const own = sheet.workings.earnings.pay.filter(
    (earning) => earning.from === from && isTaxable(earning) && !(salary && earning.kind === 'standardGross'),
  );
  const parts = [...Map.groupBy(own, ({ kind, duty }) => `${kind}.${duty?.code ?? job}`)].map(([id, earnings]) => {
    const amount = sheet.amounts.find(({ kind, code }) => idOf(kind, code) === id);
    if (amount) sheet.amount(amount.kind, amount.code);
    return sumOf(earnings, (earning) => earning.cents);
  });
  const paid = sum([...(salary ? [salary] : []), ...parts.filter((part) => part > 0).map(money)]);
  const pay = sheet.step(
    `Pay of job ${job}`,
    less(paid, ...parts.filter((part) => part < 0).map((part) => money(-part))),
  );
  if (!salary || pay.text === money(cents).text) return pay;
  return sheet.state(`Insured pay of job ${job}`, 'the same, with no account below zero', money(cents));
}

export const districtCostRules = {
  employerFica(sheet) {
    sheet.formula =
      "The district matches the employee's Social Security and Medicare, but not the additional Medicare.";
    return sum([sheet.amount('socialSecurity'), sheet.step('Medicare', regularMedicare(sheet))]);
  },

  unemploymentWages(sheet) {
    sheet.formula = 'Gross, less allowances of type T.';
    const wages = taxableGross(sheet);
    sheet.employee('unemployment');
    return wages;
  },

  unemploymentTaxable(sheet) {
    sheet.formula = "Unemployment wages, up to the calendar year's wage base.";
    const [wages, base] = [sheet.amount('unemploymentWages'), sheet.taxRate('unemploymentBase')];
    const soFar = sheet.thisYear('Taxable unemployment wages', 'unemploymentTaxable', 'openingUnemploymentWages');
    return underLimit(sheet, wages, 'the wage base', base, soFar);
  },

  unemploymentTax(sheet) {
    sheet.formula = "Taxable unemployment wages times the district's rate.";
    return times(
      sheet.amount('unemploymentTaxable'),
      sheet.read(districtOptions, sheet.setting.district, 'unemploymentRate'),
    );
  },

  workersCompWages(sheet, amount) {
    sheet.formula =
      'The taxable pay of the jobs with this WC Code. A job with its own WC Payments counts its annual salary over that number in place of its standard gross, until they run out.';
    return sum(
      insured(sheet).flatMap(({ from, code, bases }) => {
        if (code !== amount.code) return [];
        sheet.cite(jobs, from.job, 'workersComp');
        return insuredPay(
          sheet,
          from,
          sumOf(bases.values(), (cents) => cents),
        );
      }),
    );
  },

  workersComp(sheet) {
    sheet.formula = "Workers' comp wages times the rate of the job's WC Code, rounded account by account.";
    return sum(
      insured(sheet).flatMap(({ from, code, bases }) => {
        sheet.amount('workersCompWages', code);
        sheet.cite(jobs, from.job, 'workersComp');
        const rate = sheet.read(workersCompCodes, found(sheet.setting.tables.workersCompCodes.get(code)), 'rate');
        return [...bases].map(([account, cents]) =>
          sheet.step(`On job ${from.job.job}'s pay from ${printedAccount(account)}`, times(money(cents), rate)),
        );
      }),
    );
  },
} satisfies Rules;
