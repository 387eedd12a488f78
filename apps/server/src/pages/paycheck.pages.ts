import { Controller, Get } from '@nestjs/common';
import { explanation, paycheckDetail, postingOf } from '@pecan/app';
import { printedDate, Refusal, sumOf } from '@pecan/kernel';
import { Admits, TheVisitor } from '../http/needs';
import { fragment, link, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { commandLink, paycheckLink, reportLink, statementLink } from './links';
import { Previews } from './previews';

@Controller()
@Admits('read pay')
export class PaycheckPages {
  @Get('paychecks/:payDate/:frequency/:employee/:adjNbr')
  async paycheck(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path: key, query, isHtmx } = visitor.visit;
    const { preview, column, asOf } = query;
    const pending = new Previews(visitor).pendingNamed(preview);
    const hrefOf = (amount?: string): string => paycheckLink(key, { preview, asOf, amount });
    const explained = async (amount: string): Promise<object> => {
      const found = await visitor.ask(explanation, { ...key, amount, asOf }, pending);
      const inputs = found.inputs.map((input) => ({ ...input, href: input.amount && hrefOf(input.amount) }));
      return { ...found, id: amount, inputs, mayReadLog: visitor.may('read log') };
    };
    if (isHtmx) return fragment('explanation', await explained(query.amount ?? 'net'));

    const check = await visitor.ask(paycheckDetail, { ...key, column, asOf }, pending);
    const parts = check.sections.flatMap(({ amounts }) =>
      amounts.filter(({ id }) => check.amountsOfColumn?.includes(id)),
    );
    const amount = query.amount ?? (parts.length === 1 ? parts[0]?.id : undefined);
    const correction =
      !pending &&
      !check.isFollowed &&
      visitor.mayNow('post') &&
      (check.type === 'Void' ? 'payroll reissue' : 'payroll void');
    return page('paycheck', {
      title: `${check.type === 'Void' ? 'Void' : 'Paycheck'} of ${printedDate(check.payDate)}`,
      ...{ check, preview: pending && preview, asOf, mayReadLog: visitor.may('read log') },
      sections: check.sections.map(({ title, amounts }) => ({
        title,
        amounts: amounts.map((one) => ({ ...one, href: hrefOf(one.id) })),
      })),
      others: check.sameDate
        .filter(({ adjNbr }) => adjNbr !== check.adjNbr)
        .map((one) => ({ ...one, href: paycheckLink({ ...key, adjNbr: one.adjNbr }, { preview, asOf }) })),
      column: parts[0] && {
        name: column,
        unit: parts[0].unit,
        sum: sumOf(parts, (one) => one.amount),
        parts: parts.map((one) => ({ ...one, href: hrefOf(one.id) })),
      },
      statement: !pending && !asOf && statementLink(check),
      explanation: amount && (await explained(amount)),
      correction: correction && {
        label: check.type === 'Void' ? 'Reissue…' : 'Void…',
        href: commandLink(correction, key),
      },
    });
  }

  /** From a line of a running total to the paycheck, the payroll or the other commit behind it. */
  @Get('postings/:commit')
  async posting(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { commit = '' } = visitor.visit.path;
    const { employee, column, preview, asOf } = visitor.visit.query;
    const pending = new Previews(visitor).pendingNamed(preview);
    const [check, another] = (await visitor.ask(postingOf, { commit, employee, asOf }, pending)).items;
    if (check && !another) return { redirect: paycheckLink({ ...check }, { column, preview, asOf }) };
    if (check)
      return {
        redirect: reportLink('paychecks', { payDate: check.payDate, frequency: check.frequency, preview, asOf }),
      };
    if (visitor.may('read log')) return { redirect: link(`/timeline/${Number(commit)}`, { employee }) };
    const cause = `Commit ${Number(commit)} is no paycheck that stands: it may be an opening balance, a move or an undo.`;
    throw new Refusal('NO_SUCH_CHECK', `${cause} An auditor or an admin can open it in the timeline.`);
  }
}
