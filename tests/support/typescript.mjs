// Lets Node load the source as it is. Its own type stripping knows neither decorators nor the @pecan names, and
// Vite's loader takes five times as long.
import { existsSync, readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { fileURLToPath, URL } from 'node:url';
import { transformSync } from 'rolldown/utils';
import tsconfig from '../../tsconfig.json' with { type: 'json' };

const ROOT = new URL('../../', import.meta.url);
const isTypeScript = (url = '') => /\.ts(\?|$)/.test(url);

function sourceNamed(specifier, { parentURL }) {
  if (specifier === '@pecan/projections') return new URL('projections', ROOT);
  if (specifier.startsWith('@pecan/')) return new URL(`libs/${specifier.slice('@pecan/'.length)}/src`, ROOT);
  if (specifier.startsWith('.') && isTypeScript(parentURL)) return new URL(specifier, parentURL);
}

registerHooks({
  resolve(specifier, context, next) {
    const stem = sourceNamed(specifier, context)?.href.replace(/\/$/, '');
    const url = stem && [`${stem}.ts`, `${stem}/index.ts`].find((file) => existsSync(new URL(file)));
    return url ? { url, shortCircuit: true } : next(specifier, context);
  },
  load(url, context, next) {
    if (!isTypeScript(url)) return next(url, context);
    const path = fileURLToPath(url);
    const { code, map, errors } = transformSync(path, readFileSync(path, 'utf8'), { tsconfig, sourcemap: true });
    if (errors.length > 0) throw new SyntaxError(`${path}: ${errors[0].message}`);
    const inline = globalThis.Buffer.from(JSON.stringify({ ...map, sourcesContent: [] })).toString('base64');
    const source = `${code}\n//# sourceMappingURL=data:application/json;base64,${inline}`;
    return { format: 'module', source, shortCircuit: true };
  },
});
