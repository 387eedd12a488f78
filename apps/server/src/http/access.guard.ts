import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { quoted, Refusal } from '@pecan/kernel';
import type { Request, Response } from 'express';
import type { Site } from '../site';
import { readBody } from './bodies';
import { credentialOf, refuseOtherSites, refuseWithoutCsrfToken } from './credentials';
import { type Admission, ADMITS, TAKES_FILES } from './needs';
import { Visit } from './visit';
import { Visitor } from './visitor';

/** Before every route: who is asking, whether they may, whether they meant to, and only then what they sent. */
export class AccessGuard implements CanActivate {
  private readonly reflector = new Reflector();

  constructor(private readonly site: Site) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    const route = [context.getHandler(), context.getClass()];
    const admits = this.reflector.getAllAndOverride<Admission | undefined>(ADMITS, route);
    const visit = new Visit(request, this.site);
    if (!admits) throw new Refusal('FORBIDDEN', 'This route admits nobody.');
    const visitor = admits === 'anyone' ? undefined : await visitorOf(visit);
    if (admits !== 'anyone' && admits !== 'any user')
      visitor?.require(typeof admits === 'function' ? admits(visit) : admits);
    if (request.method === 'GET' || request.method === 'HEAD') return true;

    const isFromBrowser = !visitor || visitor.csrf !== undefined;
    if (isFromBrowser) refuseOtherSites(visit);
    const takesFiles = this.reflector.getAllAndOverride<boolean | undefined>(TAKES_FILES, route) === true;
    await readBody(request, context.switchToHttp().getResponse<Response>(), takesFiles);
    if (isFromBrowser) refuseWithoutCsrfToken(visit);
    return true;
  }
}

async function visitorOf(visit: Visit): Promise<Visitor> {
  const credential = await credentialOf(visit);
  if (!credential) throw new Refusal('NOT_SIGNED_IN', 'Sign in, or send a valid API token as Authorization: Bearer.');
  const { name } = credential.district;
  const meant = visit.request.get('pecan-district');
  if (meant !== undefined && meant.toLowerCase() !== name)
    throw new Refusal('OTHER_DISTRICT', `You are signed in to district ${name}, not ${quoted(meant)}. Sign in there.`);
  return Visitor.admitted(visit, credential);
}
