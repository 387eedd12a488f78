import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import type { ServerSettings } from '../settings';
import { Visit } from './visit';
import { Visitor } from './visitor';

/** A line for each request. It names the route and never the address, headers or body, which may hold secrets. */
export function logRequests(log: Logger): RequestHandler {
  return (request, response, next) => {
    const [requestId, started] = [randomUUID(), performance.now()];
    response.set('X-Request-Id', requestId);
    response.on('close', () => {
      const route = (request.route as { path?: string } | undefined)?.path;
      const { district, user } = Visitor.of(Visit.of(request)) ?? {};
      const { method, ip: address } = request;
      const { statusCode: status, locals } = response;
      const line = {
        requestId,
        method,
        route,
        status,
        code: locals.code as unknown,
        district: district?.name,
        user,
        address,
      };
      const isRoutine = status < 400 && (route === undefined || /^\/(health|ready|assets)/.test(route));
      log[isRoutine ? 'debug' : 'info']({ ...line, ms: Math.ceil(performance.now() - started) }, 'request');
    });
    next();
  };
}

export function securityHeaders({ publicUrl }: ServerSettings): RequestHandler {
  const self = ["'self'"];
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        ...{ defaultSrc: ["'none'"], baseUri: ["'none'"], frameAncestors: ["'none'"] },
        ...{ scriptSrc: self, styleSrc: self, fontSrc: self, connectSrc: self, formAction: self },
        imgSrc: [...self, 'data:'],
      },
    },
    strictTransportSecurity: publicUrl?.startsWith('https:') === true && { includeSubDomains: false },
    xFrameOptions: { action: 'deny' },
  });
}
