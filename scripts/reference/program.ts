import { globSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import ts from 'typescript';

/** The product's source, with its types. */
export function compiled(): ts.Program {
  const read = ts.readConfigFile(shippedFile('tsconfig.json'), (path) => ts.sys.readFile(path));
  const { compilerOptions } = read.config as { compilerOptions: object };
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, shippedFile());
  const roots = globSync(['libs/*/src/index.ts', '{apps,libs}/**/{main,*-main}.ts'], { cwd: shippedFile() }).map(
    (path) => shippedFile(path),
  );
  return ts.createProgram(roots.sort(), { ...options, pathsBasePath: shippedFile() });
}
