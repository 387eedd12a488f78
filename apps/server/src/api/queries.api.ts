import { Controller, Get } from '@nestjs/common';
import { ApiOperation, ApiParam } from '@nestjs/swagger';
import { queries } from '@pecan/app';
import { type Given, type QueryDefinition, statusOf, withAsOf } from '@pecan/ledger';
import { jobStatus } from '../http/jobs';
import { Admits, NeverAJob, TheVisitor } from '../http/needs';
import type { Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { addRoute } from './routes';
import { jsonResponse, queryParameters } from './schemas';
import { refuseBlanks } from './wording';

@Controller()
export class QueriesApi {
  @Get('api/me')
  @Admits('any user')
  @ApiOperation({ tags: ['Service'], summary: 'Whose token this is, and their roles' })
  me(@TheVisitor() { district, credential: { member } }: Visitor): Reply {
    return { json: { district: district.name, ...member } };
  }

  @Get('api/status')
  @Admits('read tables')
  @ApiOperation({ tags: ['Service'], summary: 'The head of the log, and how far the projections lag behind it' })
  async status(@TheVisitor() { district }: Visitor): Promise<Reply> {
    const { head, hash, projected, lag } = await statusOf(district.pecan.ledger);
    return { json: { district: district.name, head, hash, projected, lag } };
  }

  @Get('api/jobs/:id')
  @Admits('any user')
  @NeverAJob()
  @ApiParam({ name: 'id', type: String })
  @ApiOperation({ tags: ['Service'], summary: "202 with a job's progress, and then the answer of its request" })
  job(@TheVisitor() visitor: Visitor): Reply | Promise<Reply> {
    const job = visitor.visit.site.jobs.named(visitor.visit.path.id, visitor);
    visitor.visit.method = job.visitor.visit.method;
    return job.ended ? job.answer : jobStatus(job);
  }
}

export function answerReply(definition: QueryDefinition, given: Given, answer: unknown): Reply {
  const name = definition.fileName?.(given);
  return name && typeof answer === 'string' ? { file: Buffer.from(answer), name } : { json: answer };
}

for (const definition of queries) {
  const { name, needs, description, parameters } = definition;
  addRoute(QueriesApi, {
    ...{ method: 'GET', name, needs },
    async handle(visitor) {
      refuseBlanks(visitor.visit.query);
      const answer = await visitor.ask(definition, visitor.visit.query);
      return answerReply(definition, visitor.visit.query, answer);
    },
    operation: {
      tags: [name.startsWith('projections ') ? 'Projections' : 'Queries'],
      summary: description,
      parameters: queryParameters(withAsOf(definition)),
      responses: {
        200: 'limit' in parameters && name !== 'commit' ? jsonResponse('One page', 'Page') : jsonResponse('The answer'),
      },
    },
  });
}
