import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { binders, pagingParameters, reports } from '@pecan/app';
import { defaulted, invalidInput, readFields, types } from '@pecan/kernel';
import { FORMATS, parametersOf, type ReportDefinition } from '@pecan/reporting';
import { Admits, TheVisitor } from '../http/needs';
import type { Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { binderReply, isQuick, reportFile } from '../reporting';
import { addRoute } from './routes';
import { jsonResponse, queryParameters } from './schemas';
import { refuseBlanks } from './wording';

const delivery = {
  format: defaulted('Format', types.choice(FORMATS), 'json', 'JSON comes in pages, and the others whole'),
  ...pagingParameters,
};

async function run(report: ReportDefinition, visitor: Visitor): Promise<Reply> {
  refuseBlanks(visitor.visit.query);
  const { format, offset, limit, ...given } = visitor.visit.query;
  const asked = readFields(delivery, { format, offset, limit });
  if (asked.format !== 'json') {
    if (offset ?? limit) throw invalidInput([{ place: 'Limit', message: 'Only JSON comes in pages. Leave this out.' }]);
    return reportFile(visitor, report, given, asked.format);
  }
  const window = { skip: asked.offset, limit: asked.limit };
  return {
    json: await visitor.read({ kind: 'json', code: report.code, window, ...visitor.asking(given) }, isQuick(given)),
  };
}

@Controller()
export class ReportsApi {
  @Get('api/reports')
  @Admits('any user')
  @ApiOperation({ tags: ['Reports'], summary: 'The reports that you may run' })
  catalogue(@TheVisitor() visitor: Visitor): Reply {
    const own = reports.filter((report) => visitor.isOffered(report));
    return { json: { items: own.map(({ code, title, description }) => ({ code, title, description })) } };
  }
}

for (const report of reports) {
  addRoute(ReportsApi, {
    ...{ method: 'GET', name: `reports ${report.code}`, needs: report.needs },
    handle: (visitor) => run(report, visitor),
    operation: {
      tags: ['Reports'],
      summary: `${report.title}. ${report.description}`,
      parameters: queryParameters({ ...parametersOf(report), ...delivery }),
      responses: { 200: jsonResponse('A page of rows with the totals of all, or the file', 'Report') },
    },
  });
}

for (const binder of binders) {
  addRoute(ReportsApi, {
    ...{ method: 'GET', name: binder.name, needs: binder.needs },
    handle(visitor) {
      refuseBlanks(visitor.visit.query);
      return binderReply(visitor, binder, visitor.visit.query);
    },
    operation: {
      tags: ['Reports'],
      summary: binder.description,
      parameters: queryParameters(binder.parameters),
      responses: { 200: { description: 'The file' } },
    },
  });
}
