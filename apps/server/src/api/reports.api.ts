import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { binders, pagingParameters, registerComparison, reports } from '@pecan/app';
import { defaulted, invalidInput, readFields, types, without } from '@pecan/kernel';
import { FORMATS, parametersOf } from '@pecan/reporting';
import { Admits, TheVisitor } from '../http/needs';
import type { Reply } from '../http/reply';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { type Asked, binderReply, isQuick, reportFile } from '../reporting';
import { addRoute } from './routes';
import { bodySchema, FILES, jsonResponse, queryParameters } from './schemas';
import { refuseBlanks } from './wording';

const delivery = {
  format: defaulted('Format', types.choice(FORMATS), 'json', 'JSON comes in pages, and the others whole'),
  ...pagingParameters,
};

async function run(report: Asked, visitor: Visitor, { format, offset, limit, ...given }: Texts): Promise<Reply> {
  const asked = readFields(delivery, { format, offset, limit });
  if (asked.format !== 'json') {
    if (offset ?? limit) throw invalidInput([{ place: 'Limit', message: 'Only JSON comes in pages. Leave this out.' }]);
    return reportFile(visitor, report, given, asked.format);
  }
  const window = { skip: asked.offset, limit: asked.limit };
  const task = {
    kind: 'json',
    code: report.code,
    register: report.register,
    window,
    ...visitor.asking(given),
  } as const;
  return { json: await visitor.read(task, !report.register && isQuick(given)) };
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
    handle(visitor) {
      refuseBlanks(visitor.visit.query);
      return run(report, visitor, visitor.visit.query);
    },
    operation: {
      tags: ['Reports'],
      summary: `${report.title}. ${report.description}`,
      parameters: queryParameters({ ...parametersOf(report), ...delivery }),
      responses: { 200: jsonResponse('A page of rows with the totals of all, or the file', 'Report') },
    },
  });
}

addRoute(ReportsApi, {
  ...{ method: 'POST', name: registerComparison.name, needs: registerComparison.needs, takesFiles: true },
  handle(visitor) {
    const { query, form, files } = visitor.visit;
    refuseBlanks(query);
    // A form with files sends each of its fields, filled or not.
    const filled = Object.fromEntries(Object.entries(without(form, 'csrf')).filter(([, text]) => text?.trim()));
    // Any POST may be asked for as a dry run, and this one never writes.
    const given = without({ ...query, ...filled }, 'dryRun');
    return run({ code: registerComparison.code, register: files }, visitor, given);
  },
  operation: {
    tags: ['Reports'],
    summary: `${registerComparison.title}. ${registerComparison.description}. It writes nothing`,
    parameters: [],
    requestBody: {
      required: true,
      content: {
        'multipart/form-data': {
          schema: bodySchema({ ...registerComparison.parameters, ...delivery }, { files: FILES }),
        },
      },
    },
    responses: { 200: jsonResponse('The verdict and a page of differences, or the file', 'Report') },
  },
});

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
