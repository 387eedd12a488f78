import type { Response } from 'express';
import { frameOf } from '../pages/frame';
import { rendered } from '../pages/views';
import type { Reply } from './reply';
import type { Visit } from './visit';

/** Sets a reply's status and headers, and gives its body. */
export async function bodyOf(reply: Reply, visit: Visit, response: Response): Promise<string | Uint8Array> {
  response.status(reply.status ?? 200).set({ 'Cache-Control': 'no-store', ...reply.headers });
  const body = await contentOf(reply, visit, response);
  const secure = visit.origin.startsWith('https:');
  for (const [name, value] of Object.entries({ ...visit.newCookies, ...reply.cookies })) {
    const options = { httpOnly: true, sameSite: 'lax', secure } as const;
    if (value === undefined) response.clearCookie(name, options);
    else response.cookie(name, value, options);
  }
  return body;
}

async function contentOf(reply: Reply, visit: Visit, response: Response): Promise<string | Uint8Array> {
  if ('json' in reply) {
    response.type(reply.type ?? 'json');
    return `${JSON.stringify(reply.json)}\n`;
  }
  if ('file' in reply) {
    response.attachment(reply.name);
    return reply.file;
  }
  response.type('html');
  if ('redirect' in reply) {
    if (visit.isHtmx) response.set('HX-Redirect', reply.redirect);
    else response.status(303).location(reply.redirect);
    return '';
  }
  const data = { ...reply.data, csrf: visit.csrf };
  const content = rendered(reply.view, data);
  return reply.isFragment
    ? content
    : rendered('layout', { ...data, frame: await frameOf(visit, reply.under), content });
}
