import { relative } from 'node:path';
import { by, distinct, shippedFile } from '@pecan/kernel';
import ts from 'typescript';
import { code, page, table } from './markdown';

/** `new Refusal(...)`, or the `super(...)` of a class that extends it. */
function refusalsIn(node: ts.Node, checker: ts.TypeChecker): (ts.NewExpression | ts.CallExpression)[] {
  const isMaking =
    ts.isNewExpression(node) || (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword);
  const found = isMaking && checker.getTypeAtLocation(node.expression).getSymbol()?.name === 'Refusal' ? [node] : [];
  node.forEachChild((child) => void found.push(...refusalsIn(child, checker)));
  return found;
}

function codesOf(given: ts.Expression, checker: ts.TypeChecker): string[] {
  const type = checker.getTypeAtLocation(given);
  const each = type.isUnion() ? type.types : [type];
  if (each.every((one) => one.isStringLiteral())) return each.map(({ value }) => value);
  // It hands on the code of another refusal.
  if (ts.isPropertyAccessExpression(given) && given.name.text === 'code') return [];
  const { fileName } = given.getSourceFile();
  throw new Error(`${fileName} makes a Refusal of "${given.getText()}". Give that a type that names its codes.`);
}

export function refusalsPage(program: ts.Program): string {
  const checker = program.getTypeChecker();
  const raised = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) => {
      const [, area = ''] = relative(shippedFile(), file.fileName).split(/[\\/]/);
      return refusalsIn(file, checker)
        .flatMap((call) => call.arguments?.[0] ?? [])
        .flatMap((given) => codesOf(given, checker))
        .map((name) => ({ name, area }));
    });
  const rows = [...Map.groupBy(raised, ({ name }) => name)]
    .sort(by(([name]) => name))
    .map(([name, own]) => [code(name), distinct(own.map(({ area }) => area).sort()).join(', ')]);
  return page(
    'Refusal codes',
    'A code [keeps its meaning](../topics/formats.md#what-stays-stable) from release to release.\nThe message after it says the cause and the remedy, and its words may change.',
    table(['Code', 'Comes from'], rows),
  );
}
