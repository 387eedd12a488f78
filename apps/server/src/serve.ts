import type { AddressInfo } from 'node:net';
import { Module, type NestApplicationOptions } from '@nestjs/common';
import { NestApplicationContextOptions } from '@nestjs/common/interfaces/nest-application-context-options.interface';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { codeOf, messageOf, Refusal } from '@pecan/kernel';
import { publishOpenApi } from './api/openapi';
import { controllers } from './controllers';
import { AccessGuard } from './http/access.guard';
import { serveAssets } from './http/assets';
import { logRequests, securityHeaders } from './http/middleware';
import { RefusalFilter } from './http/refusal.filter';
import { ReplyInterceptor } from './http/reply.interceptor';
import { RequestsInHand } from './http/requests-in-hand';
import type { ServerSettings } from './settings';
import { Site } from './site';

export interface Running {
  readonly url: string;
  /** For each district that has no admin yet, the link that makes one. */
  readonly firstRuns: readonly { readonly district: string; readonly link: string }[];
  /** Takes no more requests, and finishes the work in hand. */
  close(): Promise<void>;
}

@Module({ controllers })
class ServerModule {}

async function applicationOn(site: Site): Promise<NestExpressApplication> {
  // The guard reads a body, and only once it knows who sent it.
  const options: NestApplicationOptions = Object.assign(new NestApplicationContextOptions(), {
    bodyParser: false,
    logger: false,
    abortOnError: false,
  });
  const app = await NestFactory.create<NestExpressApplication>(ServerModule, options);
  app.set('trust proxy', site.settings.proxies).set('etag', false).disable('x-powered-by');
  app.use(logRequests(site.log), securityHeaders(site.settings));
  // Left alone, Node invites any body at once. The guard invites only one that it will read.
  const server = app.getHttpServer();
  server.on('checkContinue', (request, response) => server.emit('request', request, response));
  // Longer than a proxy keeps an idle connection, or it would now and then send a request into one that is closing.
  server.keepAliveTimeout = 75_000;
  serveAssets(app);
  publishOpenApi(app);
  app.useGlobalGuards(new AccessGuard(site));
  app.useGlobalInterceptors(new ReplyInterceptor());
  app.useGlobalFilters(new RefusalFilter(site));
  return app;
}

async function listen(app: NestExpressApplication, { host, port }: ServerSettings): Promise<string> {
  try {
    const server = await app.listen(port, host);
    const name = /^(0\.0\.0\.0|::)$/.test(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
    return `http://${name}:${(server.address() as AddressInfo).port}`;
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'Another program is using it' : messageOf(error);
    throw new Refusal('CANNOT_LISTEN', `Pecan cannot listen on ${host}, port ${port}. ${cause}. Give another --port.`);
  }
}

export async function serve(settings: ServerSettings): Promise<Running> {
  const site = await Site.open(settings);
  try {
    const app = await applicationOn(site);
    const server = app.getHttpServer();
    const requests = new RequestsInHand(server);
    const url = await listen(app, settings);
    const firstRuns = (await site.withoutAdmin()).map(({ name }) => ({
      district: name,
      link: `${settings.publicUrl ?? url}/first-run?district=${name}&code=${site.firstRunCode}`,
    }));
    const close = async (): Promise<void> => {
      server.close();
      await requests.answered();
      await site.close();
      // A long posting may have ended only now.
      await requests.answered();
      server.closeAllConnections();
    };
    return { url, firstRuns, close };
  } catch (error) {
    await site.close();
    throw error;
  }
}
