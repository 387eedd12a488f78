import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { Refusal } from '@pecan/kernel';
import type { Request, Response } from 'express';
import { inApiWords } from '../api/wording';
import type { Site } from '../site';
import { credentialOf } from './credentials';
import { fragment, link, page, type Reply } from './reply';
import { bodyOf } from './sending';
import { statusOf } from './statuses';
import { Visit } from './visit';
import { Visitor } from './visitor';

/** Turns whatever went wrong into problem+json, or into a page that says the same. */
@Catch()
export class RefusalFilter implements ExceptionFilter {
  constructor(private readonly site: Site) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const visit = Visit.of(request) ?? (await this.stray(request));
    const requestId = response.get('X-Request-Id');
    const refusal = this.refusalFor(error, requestId);
    response.locals.code = refusal.code;
    if (response.headersSent) return void response.destroy();
    try {
      response.send(await bodyOf(replyTo(refusal, visit, requestId), visit, response));
    } catch (another) {
      // Nothing catches what a filter throws, and the whole server would stop.
      response.status(500).type('text').send(this.refusalFor(another, requestId).message);
    }
  }

  /** A request that reached no route still gets its user's frame. */
  private async stray(request: Request): Promise<Visit> {
    const visit = new Visit(request, this.site);
    const credential = await credentialOf(visit).catch(() => undefined);
    if (credential) Visitor.admitted(visit, credential);
    return visit;
  }

  private refusalFor(error: unknown, requestId: string | undefined): Refusal {
    if (error instanceof Refusal) return error;
    const status = error instanceof HttpException ? error.getStatus() : (error as { status?: number }).status;
    if (status === 404) return new Refusal('NOT_FOUND', 'There is nothing at this address. Check it, and the method.');
    if (status && status >= 400 && status < 500)
      return new Refusal('INVALID_INPUT', 'This request cannot be answered. Check its address and its headers.');
    this.site.log.error({ requestId, stack: error instanceof Error ? error.stack : String(error) }, 'fault');
    return new Refusal('FAULT', `Pecan met a fault of its own. Report request ${requestId ?? ''} to your admin.`);
  }
}

function replyTo(refusal: Refusal, visit: Visit, requestId: string | undefined): Reply {
  const { code } = refusal;
  const { request } = visit;
  const status = statusOf(refusal, visit.method);
  if (visit.isApi) {
    const json = { title: STATUS_CODES[status], status, code, ...inApiWords(refusal), requestId };
    return {
      status,
      json,
      type: 'application/problem+json',
      headers: status === 401 ? { 'WWW-Authenticate': 'Bearer' } : {},
    };
  }
  if (code === 'NOT_SIGNED_IN') {
    // A part of a page is no place to come back to, but its page is.
    const shown = URL.parse(request.get('hx-current-url') ?? '');
    const next = visit.isHtmx
      ? shown && shown.pathname + shown.search
      : request.method === 'GET' && request.originalUrl;
    return { redirect: link('/sign-in', { next: next && next !== '/' ? next : undefined }) };
  }
  if (visit.isHtmx) return { ...fragment('refusal', { refusal }), status };
  const titles: Readonly<Record<number, string>> = {
    403: 'Not allowed',
    404: 'Not found',
    500: 'Something went wrong',
  };
  return page('refused', { title: titles[status] ?? 'That was not done', refusal }, status);
}
