// What only the source says of an event: its comment, the type of its data, and the events that its inverse names.
import { relative } from 'node:path';
import { shippedFile } from '@pecan/kernel';
import ts from 'typescript';

export interface EventSource {
  readonly library: string;
  /** The first sentence of its doc comment. */
  readonly meaning: string;
  readonly data: ts.Type;
  /** The other events that its definition names. */
  readonly names: readonly string[];
}

type Declared = ts.VariableDeclaration & { readonly initializer: ts.CallExpression };

function declarationOf(node: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

function identifiersIn(node: ts.Node): ts.Node[] {
  return ts.isIdentifier(node) ? [node] : node.getChildren().flatMap(identifiersIn);
}

/** Each `const X = f('Name', ...)` whose type is an EventType, by that name. */
function declaredEvents(program: ts.Program): Map<ts.Declaration, string> {
  const checker = program.getTypeChecker();
  const declarations = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .flatMap((file) => file.statements.filter(ts.isVariableStatement))
    .flatMap((statement) => statement.declarationList.declarations);
  return new Map(
    declarations.flatMap((declaration) => {
      const { initializer } = declaration;
      const name = initializer && ts.isCallExpression(initializer) ? initializer.arguments[0] : undefined;
      if (!name || !ts.isStringLiteral(name) || !/^[A-Z][a-z\d]+[A-Z]/.test(name.text)) return [];
      const isEvent = checker.getTypeAtLocation(declaration).getSymbol()?.name === 'EventType';
      return isEvent ? [[declaration, name.text] as const] : [];
    }),
  );
}

export function eventSources(program: ts.Program): Map<string, EventSource> {
  const checker = program.getTypeChecker();
  const declared = declaredEvents(program);
  const sourceOf = (declaration: Declared): EventSource => {
    const { initializer, name } = declaration;
    // A function that makes several like events holds their inverse itself.
    const maker = declarationOf(initializer.expression, checker);
    const named = [initializer, ...(maker ? [maker] : [])].flatMap(identifiersIn).flatMap((identifier) => {
      const target = declarationOf(identifier, checker);
      return (target && declared.get(target)) ?? [];
    });
    const comment = ts.displayPartsToString(checker.getSymbolAtLocation(name)?.getDocumentationComment(checker));
    const [data] = checker.getTypeArguments(checker.getTypeAtLocation(declaration) as ts.TypeReference);
    return {
      library: relative(shippedFile('libs'), declaration.getSourceFile().fileName).split(/[\\/]/)[0] ?? '',
      meaning: comment.replace(/\s+/g, ' ').split(/(?<=\.) /)[0] ?? '',
      data: data ?? checker.getUnknownType(),
      names: [...new Set(named)],
    };
  };
  return new Map([...declared].map(([declaration, name]) => [name, sourceOf(declaration as Declared)]));
}
