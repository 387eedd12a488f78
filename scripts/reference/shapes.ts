import { by } from '@pecan/kernel';
import ts from 'typescript';

/** More are the keys of a total, such as every kind of line. */
const MOST_FIELDS = 60;

/** Puts types in a few words: the names of their fields. A named type within one is spelt out once, in `named()`. */
export class Shapes {
  private readonly met = new Map<ts.Type, string>();

  constructor(private readonly checker: ts.TypeChecker) {}

  /** `employee, lines: Line[], number?` */
  fieldsOf(type: ts.Type): string {
    const fields = this.checker.getPropertiesOfType(type).map((field) => {
      const own = this.checker.getTypeOfSymbol(field);
      const shape = this.shapeOf(this.checker.getNonNullableType(own));
      const isOptional = field.flags & ts.SymbolFlags.Optional || own !== this.checker.getNonNullableType(own);
      return `${field.name}${isOptional ? '?' : ''}${shape && shape !== '[]' ? ': ' : ''}${shape}`;
    });
    return fields.join(', ');
  }

  /** Every named type that was met, and those within them. */
  named(): [name: string, fields: string][] {
    const spelt: [string, string][] = [];
    // The map grows while it is walked.
    for (const [type, name] of this.met) spelt.push([name, this.fieldsOf(type)]);
    return spelt.sort(by(([name]) => name));
  }

  /** Nothing, for a plain value. */
  private shapeOf(type: ts.Type): string {
    const { checker } = this;
    const item = checker.isArrayType(type) && checker.getTypeArguments(type as ts.TypeReference)[0];
    if (item) return `${this.shapeOf(item)}[]`;
    const parts = type.isUnionOrIntersection() ? type.types : [type];
    if (checker.isTupleType(type)) {
      const labels = (type as ts.TupleTypeReference).target.labeledElementDeclarations ?? [];
      return `[${labels.map((label) => label?.name.getText()).join(', ')}]`;
    }
    if (!parts.every(({ flags }) => flags & ts.TypeFlags.Object)) return '';
    if (type.isUnion()) return parts.map((part) => this.shapeOf(part)).join(' or ');
    const value = type.getStringIndexType();
    if (value) return `{ by key${this.shapeOf(value).replace(/^./, ': $&')} }`;
    if (checker.getPropertiesOfType(type).length > MOST_FIELDS) return '{ by key }';
    const name = this.nameOf(type);
    if (!name) return `{ ${this.fieldsOf(type)} }`;
    if (!this.met.has(type)) {
      // Two areas may each have their own type of one name.
      const twins = [...this.met.values()].filter((known) => known.replace(/ \(\d+\)$/, '') === name).length;
      this.met.set(type, twins > 0 ? `${name} (${twins + 1})` : name);
    }
    return this.met.get(type) ?? name;
  }

  /** A generic type has none, since its fields differ with each use. */
  private nameOf(type: ts.Type): string | undefined {
    if (type.aliasSymbol) return type.aliasTypeArguments ? undefined : type.aliasSymbol.name;
    const symbol = type.getSymbol();
    const declaration = symbol?.declarations?.[0];
    return declaration && ts.isInterfaceDeclaration(declaration) && !declaration.typeParameters
      ? symbol.name
      : undefined;
  }
}
