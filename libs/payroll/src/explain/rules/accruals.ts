import { accrualCalendars } from '@pecan/accruals';
import { type Exact, printedAccount } from '@pecan/kernel';
import type { ACCRUALS } from '@pecan/postings';
import { jobs } from '@pecan/staff';
import { isMember } from '@pecan/trs';
import { daysWorkedSoFar } from '../../calculation/accrual';
import { type ContractPayment, isLastPayment } from '../../calculation/contracts';
import { isGrant } from '../../calculation/jobs';
import { idOf } from '../amounts';
import { found } from '../recalculation';
import { figure, inDollars, minus, money, plus, sum, type Term, times, ZERO } from '../terms';
import type { Rule, Worksheet } from '../worksheet';
import {
  citeDistribution,
  contractAmount,
  contractBalance,
  contractToDate,
  dailyRate,
  eachContract,
  earnings,
} from './contracts';

type Accrual = (typeof ACCRUALS)[number];
type Accruing = (sheet: Worksheet, contract: ContractPayment, of: string) => Term;

function accrual(formula: string, accruing: Accruing): Rule {
  return (sheet, { kind, code }) => {
    sheet.formula = `${formula} The contract's last payment takes back the whole balance.`;
    return eachContract(sheet, code, (contract, of) => {
      if (!isLastPayment(contract)) return contract.from.job.accrualCode ? accruing(sheet, contract, of) : ZERO;
      sheet.notes.push(
        "This is the contract's last payment, so what had accrued is released and the balance ends at zero.",
      );
      const balance = sheet.soFar('Accrued before this paycheck', contractToDate(contract.from), [kind as Accrual]);
      return sheet.step(`Balance released${of}`, minus(ZERO, balance));
    });
  };
}

function accruedToDate(sheet: Worksheet, { from, standardGross }: ContractPayment, days: Exact, of: string): Term {
  sheet.formula =
    'This contract began late, changed or ended early, so it accrues all that it has earned, less all that has been paid and had accrued.';
  sheet.state(
    `Days worked at the present salary${of}`,
    "the contract's workdays up to the period's end",
    figure(days.toString()),
  );
  const earned = earnings(sheet, from, days, `Earned so far${of}`);
  const before = minus(contractAmount(sheet, from, of), contractBalance(sheet, from, of));
  const paid = sheet.step(`Paid with this paycheck${of}`, plus(before, money(standardGross)));
  const accrued = sheet.soFar('Accrued before this paycheck', contractToDate(from), ['accruedPay']);
  sheet.amount('standardGross', from.job.job);
  citeDistribution(sheet, from);
  return sheet.step(`Earned less paid and accrued${of}`, minus(earned, paid, accrued));
}

const accruedPay: Accruing = (sheet, contract, of) => {
  const { from, standardGross } = contract;
  const { job } = from;
  const days = daysWorkedSoFar(job, sheet.setting);
  if (days) return accruedToDate(sheet, contract, days, of);
  const rate = job.accrualRate === undefined ? dailyRate(sheet, from) : sheet.read(jobs, job, 'accrualRate', inDollars);
  const { frequency, payDate } = sheet.check;
  const row = found(
    sheet.setting.tables.accrualCalendars.get(frequency, payDate, sheet.cite(jobs, job, 'accrualCode')),
  );
  const earned = sheet.step(`Earned in the period${of}`, times(rate, sheet.read(accrualCalendars, row, 'days')));
  sheet.amount('standardGross', job.job);
  citeDistribution(sheet, from);
  return sheet.step(`Earned less paid${of}`, minus(earned, money(standardGross)));
};

/** A benefit accrues on each account's accrued pay by itself. */
function onAccruedPay(rateOf: (sheet: Worksheet) => Term, { grantsOnly = false } = {}): Accruing {
  return (sheet, { from: { job } }, of) => {
    sheet.amount('accruedPay', job.job);
    const lines = sheet.amounts.find(({ id }) => id === idOf('accruedPay', job.job))?.lines ?? [];
    return sum(
      lines.flatMap(({ contractYear, account = '', amount }) =>
        contractYear === job.schoolYear && (!grantsOnly || isGrant(account, sheet.setting))
          ? sheet.step(`On pay accrued in ${printedAccount(account)}${of}`, times(money(amount), rateOf(sheet)))
          : [],
      ),
    );
  };
}

function ficaRate(sheet: Worksheet): Term {
  const eligibility = sheet.employee('fica');
  if (eligibility === 'N') return ZERO;
  const medicare = sheet.taxRate('medicareRate');
  return eligibility === 'Y' ? plus(sheet.taxRate('socialSecurityRate'), medicare) : medicare;
}

/** Only a member's pay accrues TRS. */
const trsRate =
  (name: 'employerCare' | 'state' | 'grantCare') =>
  (sheet: Worksheet): Term =>
    isMember(sheet.file.employee) ? sheet.trsRate(name) : ZERO;

export const accrualRules: Readonly<Record<Accrual, Rule>> = {
  accruedPay: accrual(
    "What was earned, which is the accrual rate times the calendar's days, less the standard gross that was paid.",
    accruedPay,
  ),
  accruedFica: accrual("Accrued pay times the district's FICA and Medicare rates.", onAccruedPay(ficaRate)),
  accruedEmployerCare: accrual(
    "Accrued pay times the district's TRS-Care rate.",
    onAccruedPay(trsRate('employerCare')),
  ),
  accruedGrantDeposit: accrual(
    "Pay accrued in grant funds times the state's TRS rate.",
    onAccruedPay(trsRate('state'), { grantsOnly: true }),
  ),
  accruedGrantCare: accrual(
    'Pay accrued in grant funds times the grant care rate.',
    onAccruedPay(trsRate('grantCare'), { grantsOnly: true }),
  ),
};
