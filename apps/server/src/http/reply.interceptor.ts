import { type CallHandler, type ExecutionContext, type NestInterceptor, StreamableFile } from '@nestjs/common';
import { present } from '@pecan/kernel';
import type { Request, Response } from 'express';
import { firstValueFrom, from, type Observable } from 'rxjs';
import { jobStatus } from './jobs';
import { NEVER_A_JOB } from './needs';
import type { Reply } from './reply';
import { bodyOf } from './sending';
import { Visit } from './visit';
import { Visitor } from './visitor';

const PATIENCE_MS = 1200;

/** Sends each route's reply. Any request that takes long becomes a job with progress, with no code of its own. */
export class ReplyInterceptor implements NestInterceptor<Reply> {
  intercept(context: ExecutionContext, next: CallHandler<Reply>): Observable<string | StreamableFile> {
    const http = context.switchToHttp();
    const visit = present(Visit.of(http.getRequest<Request>()), 'the visit');
    const answer = firstValueFrom(next.handle());
    const sent = (Reflect.getMetadata(NEVER_A_JOB, context.getHandler()) ? answer : inTime(visit, answer)).then(
      async (reply) => {
        const body = await bodyOf(reply, visit, http.getResponse<Response>());
        return typeof body === 'string' ? body : new StreamableFile(body);
      },
    );
    return from(sent);
  }
}

async function inTime(visit: Visit, answer: Promise<Reply>): Promise<Reply> {
  const { request, site, isApi } = visit;
  const visitor = Visitor.of(visit);
  if (!visitor || visit.isHtmx) return answer;
  if (isApi)
    return /\brespond-async\b/.test(request.get('prefer') ?? '') ? jobStatus(site.jobs.keep(visitor, answer)) : answer;
  const quick = await new Promise<Reply | undefined>((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS).unref();
    // A timer that is left running would keep each page's data alive through several garbage collections.
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
  return quick ?? { redirect: `/jobs/${site.jobs.keep(visitor, answer).id}` };
}
