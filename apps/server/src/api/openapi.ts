import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { releaseVersion } from '@pecan/kernel';
import { COMMON_HEADERS, PROBLEM_RESPONSE, SCHEMAS } from './schemas';

const ABOUT = [
  'Every command, report and projection of the payroll ledger. Make a token on your Account page.',
  'Commands and reports give amounts as decimal text. Queries and projections give whole cents, and thousandths of units.',
].join(' ');

function documentOf(app: NestExpressApplication): OpenAPIObject {
  const about = new DocumentBuilder().setTitle('Pecan').setDescription(ABOUT).setVersion(releaseVersion());
  const base = about
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: undefined })
    .addSecurityRequirements('bearer');
  const document = SwaggerModule.createDocument(app, base.build(), { autoTagControllers: false });
  const paths = Object.entries(document.paths).filter(([path]) => /^\/(api\/|health|ready)/.test(path));
  for (const operation of paths.flatMap(([, { get, post }]) => [get ?? [], post ?? []].flat())) {
    operation.responses.default = PROBLEM_RESPONSE;
    const isOpen = operation.security?.length === 0;
    if (isOpen) continue;
    operation.parameters = [...(operation.parameters ?? []), ...COMMON_HEADERS];
    operation.responses['202'] = { description: 'With Prefer: respond-async, a job to ask after at its Location' };
  }
  return { ...document, paths: Object.fromEntries(paths), components: { ...document.components, schemas: SCHEMAS } };
}

export function publishOpenApi(app: NestExpressApplication): void {
  let document: OpenAPIObject | undefined;
  app
    .getHttpAdapter()
    .getInstance()
    .get('/openapi.json', (_, response) => response.json((document ??= documentOf(app))));
}
