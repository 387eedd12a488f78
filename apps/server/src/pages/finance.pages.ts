import { Controller, Get } from '@nestjs/common';
import { financeExport, financeStatus } from '@pecan/app';
import { exportParameters, financeArea, HOLDS } from '@pecan/finance';
import { Refusal } from '@pecan/kernel';
import { answerReply } from '../api/queries.api';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { formFields, orRefusal, valuesFor } from './forms';
import { commandLink, reportLink } from './links';

async function financePage(visitor: Visitor, refusal?: Refusal): Promise<Reply> {
  const status = await visitor.ask(financeStatus);
  const { current, hold, fiscalYear } = status;
  const task = (command: string): object => ({ title: wordsFor(command).title, href: commandLink(command) });
  const periodTasks = current
    ? [hold ? 'finance unlock' : 'finance lock', 'finance close', 'finance reopen', 'finance set-period']
    : ['finance set-period'];
  const data = {
    ...{ ...status, title: 'Finance', refusal, hold: hold && HOLDS[hold] },
    mayChange: visitor.mayNow('change finance'),
    periodTasks: periodTasks.map(task),
    periods: status.periods.map((row) => ({ ...row, href: reportLink('trial-balance', { period: row.period }) })),
    pending: status.pending.map((row) => ({
      ...row,
      preview: reportLink('general-journal', { journal: row.id, status: 'Pending' }),
      post: commandLink('finance interface', { journal: row.id }),
      remove: row.owner ? commandLink(row.owner) : commandLink('finance delete', { journal: row.id }),
    })),
    deleted: status.deleted.map((row) => ({
      ...row,
      preview: reportLink('general-journal', { journal: row.id, status: 'Deleted' }),
      recreate: commandLink('finance recreate', { journal: row.id }),
    })),
    reports: financeArea.reports.map(({ code, title, description, parameters }) => ({
      ...{ title, description },
      // A pending journal has no period yet, so a report that lists those is not narrowed to the year.
      href: reportLink(code, 'fiscalYear' in parameters && !('status' in parameters) ? { fiscalYear } : {}),
    })),
    exportFields: formFields(exportParameters, visitor.visit.query, refusal),
  };
  return page('finance', data, refusal && statusOf(refusal, 'GET'));
}

@Controller('finance')
@Admits('read finance')
export class FinancePages {
  @Get()
  status(@TheVisitor() visitor: Visitor): Promise<Reply> {
    return financePage(visitor);
  }

  @Get('export')
  async export(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const given = valuesFor(exportParameters, visitor.visit.query);
    const text = await orRefusal(() => visitor.ask(financeExport, given));
    if (text instanceof Refusal) return financePage(visitor, text);
    return answerReply(financeExport, given, text);
  }
}
