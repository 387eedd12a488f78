import type { NestExpressApplication } from '@nestjs/platform-express';
import { packageFile, shippedFile } from '@pecan/kernel';

const fonts = ['latin', 'latin-ext', 'vietnamese'].flatMap((subset) =>
  [400, 600].map((weight) => `@fontsource/source-sans-3/files/source-sans-3-${subset}-${weight}-normal.woff2`),
);

const FROM_PACKAGES = [
  ...['htmx.org/dist/htmx.min.js', 'swagger-ui-dist/swagger-ui-bundle.js', 'swagger-ui-dist/swagger-ui.css'],
  ...fonts,
];

/** Everything that a page loads comes from here, so no page asks anything of another site. */
export function serveAssets(app: NestExpressApplication): void {
  app.useStaticAssets(shippedFile('apps', 'server', 'public'), { prefix: '/assets', index: false, dotfiles: 'ignore' });
  for (const file of FROM_PACKAGES) {
    const path = packageFile(file);
    const options = { dotfiles: 'allow', maxAge: '1h' } as const;
    app
      .getHttpAdapter()
      .getInstance()
      .get(`/assets/${file.split('/').at(-1) ?? ''}`, (_, response) => response.sendFile(path, options));
  }
}
