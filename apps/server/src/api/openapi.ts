import type { NestExpressApplication } from '@nestjs/platform-express';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { releaseVersion } from '@pecan/kernel';
import { SCHEMAS } from './schemas';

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
  return { ...document, paths: Object.fromEntries(paths), components: { ...document.components, schemas: SCHEMAS } };
}

export function publishOpenApi(app: NestExpressApplication): void {
  let document: OpenAPIObject | undefined;
  app
    .getHttpAdapter()
    .getInstance()
    .get('/openapi.json', (_, response) => response.json((document ??= documentOf(app))));
}
