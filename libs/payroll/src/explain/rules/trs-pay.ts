import { extraDutyCodes, funds } from '@pecan/district';
import { counted, fundOf, printedAccount, printedSchoolYear, sumOf } from '@pecan/kernel';
import { trsYtd } from '@pecan/postings';
import { jobs } from '@pecan/staff';
import { isBoundByMinimum, isCapped } from '@pecan/trs';
import { isTrsPay } from '../../calculation/earnings';
import { isGrant, trsPositionOf } from '../../calculation/jobs';
import { found } from '../recalculation';
import { less, money, over, repeated, sum, type Term, times } from '../terms';
import type { Rule, Rules, Worksheet } from '../worksheet';
import { citeDistribution } from './contracts';
import { underLimit } from './wages';

function trsPay(sheet: Worksheet): Term {
  const gross = sheet.amount('gross');
  return sheet.step(
    'Pay that counts for TRS',
    less(gross, ...sheet.each('taxableAllowance', 'nonTaxableAllowance', 'leavePayout')),
  );
}

const ofTrsGross =
  (rate: 'memberDeposit' | 'memberCare' | 'employerCare', name: string): Rule =>
  (sheet) => {
    sheet.formula = `TRS gross times ${name}.`;
    return times(sheet.amount('trsGross'), sheet.trsRate(rate));
  };

export const trsPayRules = {
  trsGross(sheet) {
    sheet.formula =
      "Gross, less allowances, reimbursements and leave that is paid out. For a member who joined from 09-01-1996 it stops at the TRS year's salary cap.";
    const pay = trsPay(sheet);
    sheet.employee('trsStatus');
    sheet.employee('trsBeginDate');
    if (!isCapped(sheet.file.employee.trsBeginDate ?? '')) return pay;
    const { trsYear } = sheet.setting.periods;
    const totals = { trsGross: sheet.file.trsYearGross };
    const source = `TRS year ${printedSchoolYear(trsYear)} to date`;
    const from = { collection: trsYtd, key: [trsYear, sheet.check.employee], totals, source };
    const cap = sheet.trsRate('salaryCap');
    return underLimit(
      sheet,
      pay,
      'the salary cap',
      cap,
      sheet.soFar('TRS gross before this paycheck', from, ['trsGross']),
    );
  },

  trsDeposit: ofTrsGross('memberDeposit', "the member's deposit rate"),
  trsCare: ofTrsGross('memberCare', "the member's TRS-Care rate"),
  employerTrsCare: ofTrsGross('employerCare', "the district's TRS-Care rate"),

  retireePay(sheet) {
    sheet.formula =
      "A retiree's gross, less allowances, reimbursements and leave that is paid out. The district's surcharges are worked from it.";
    const pay = trsPay(sheet);
    sheet.employee('trsStatus');
    sheet.employee('retireeSurcharge');
    return pay;
  },

  trsGrantGross(sheet) {
    sheet.formula = 'The part of TRS gross that is charged to funds with a TRS grant code.';
    const whole = sheet.amount('trsGross').text;
    const lines = sheet.amounts.find(({ kind }) => kind === 'trsGross')?.lines ?? [];
    for (const { from } of sheet.workings.earnings.pay) citeDistribution(sheet, from);
    return sum(
      [...Map.groupBy(lines, ({ account = '' }) => account)].flatMap(([account, own]) => {
        if (!isGrant(account, sheet.setting)) return [];
        sheet.cite(funds, found(sheet.setting.tables.funds.get(fundOf(account))), 'trsGrantCode');
        const part = money(sumOf(own, (line) => line.amount));
        return sheet.state(`From ${printedAccount(account)}`, `this account's part of ${whole}`, part);
      }),
    );
  },

  trsUnflaggedDuty(sheet) {
    sheet.formula = 'Extra duty that is TRS pay and whose code is not flagged Expense 373.';
    const eligible = sheet.workings.earnings.pay.filter(isTrsPay);
    const unflagged = eligible.filter(({ duty }) => duty && !duty.expense373);
    const amounts = [...new Set(unflagged.map(({ duty }) => found(duty)))].map((duty) => {
      sheet.cite(extraDutyCodes, duty, 'expense373');
      return sheet.amount('extraDuty', duty.code);
    });
    if (sheet.amounts.find(({ kind }) => kind === 'trsGross')?.amount === sumOf(eligible, ({ cents }) => cents))
      return sum(amounts);
    sheet.notes.push('The TRS salary cap cuts this paycheck, and every part of its pay shrinks alike.');
    const [counted, whole] = [sheet.amount('trsGross'), trsPay(sheet)];
    const parts = Map.groupBy(
      unflagged,
      ({ account, from }) => `${printedAccount(account)}, position ${trsPositionOf(from, sheet.setting)}`,
    );
    return sum(
      [...parts].map(([place, own]) =>
        sheet.step(`From ${place}`, over(times(money(sumOf(own, ({ cents }) => cents)), counted), whole)),
      ),
    );
  },

  stateMinimum(sheet) {
    sheet.formula = "The job's state minimum salary divided by its annual payments, for each payment made.";
    return sum(
      sheet.workings.earnings.contracts.flatMap(({ from, payments, worth }) => {
        const { job } = from;
        if (!job.stateMinimum || !isBoundByMinimum(trsPositionOf(from, sheet.setting))) return [];
        const share = over(sheet.read(jobs, job, 'stateMinimum'), sheet.read(jobs, job, 'annualPayments'));
        const each = sheet.step(`For one payment of job ${job.job}`, share);
        if (payments > 1) sheet.amount('payments', job.job);
        if (worth < payments)
          sheet.notes.push(`The contract was cut short, and what is left of it is worth ${counted(worth, 'payment')}.`);
        return sheet.step(`For ${worth} payments`, repeated(each, worth));
      }),
    );
  },
} satisfies Rules;
