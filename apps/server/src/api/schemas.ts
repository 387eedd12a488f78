import type { OpenAPIObject } from '@nestjs/swagger';
import { type Field, type Fields, type FieldType, typed, types } from '@pecan/kernel';

type Components = Required<NonNullable<OpenAPIObject['components']>>;
export type Schema = Components['schemas'][string];
export interface Parameter {
  readonly name: string;
  readonly in: 'query' | 'header';
  readonly required: boolean;
  readonly description: string;
  readonly schema: Exclude<Schema, { $ref: string }>;
}

type Response = Components['responses'][string];

function schemaOfType(type: FieldType<unknown>): Exclude<Schema, { $ref: string }> {
  if (type === types.yesNo) return { type: 'boolean' };
  if (type.each) return { type: 'array', items: schemaOfType(type.each) };
  if (type.range) return { type: 'integer', minimum: type.range[0], maximum: type.range[1] };
  if (type.choices?.every((choice) => typeof choice === 'number')) return { type: 'integer', enum: [...type.choices] };
  if (type.choices) return { type: 'string', enum: type.choices.map(String) };
  return { type: 'string', format: type === types.date ? 'date' : undefined, maxLength: type.longest };
}

function schemaOf(field: Field<unknown>): Parameter['schema'] {
  const schema = schemaOfType(field.type);
  const { fallback } = field;
  const description = `${field.label} (${field.type.hint})${field.help ? `: ${field.help}` : ''}`;
  return {
    ...schema,
    description,
    default: schema.type === 'string' && fallback !== undefined ? typed(field, fallback) : fallback,
  };
}

export const FILES: Schema = { type: 'array', items: { type: 'string', format: 'binary' } };

export function bodySchema(fields: Fields, more: Record<string, Schema> = {}): Schema {
  const required = Object.keys(fields).filter((name) => fields[name]?.required);
  const properties = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, schemaOf(field)]));
  const all = [...required, ...Object.keys(more)];
  return {
    type: 'object',
    properties: { ...more, ...properties },
    required: all.length > 0 ? all : undefined,
    additionalProperties: false,
  };
}

export function queryParameters(fields: Fields): Parameter[] {
  return Object.entries(fields).map(([name, field]) => ({
    ...{ name, in: 'query', required: field.required, schema: schemaOf(field) },
    description: field.help ?? field.label,
  }));
}

export const header = (name: string, description: string): Parameter => ({
  ...{ name, in: 'header', required: false, description },
  schema: { type: 'string' },
});

export const COMMON_HEADERS = [
  header('Prefer', '"respond-async" answers 202 at once, with the Location of a job'),
  header('Pecan-District', 'Refuses unless the token is of this district'),
];

const named = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

export function jsonResponse(description: string, schema?: keyof typeof SCHEMAS): Exclude<Response, { $ref: string }> {
  return { description, content: { 'application/json': { schema: schema ? named(schema) : { type: 'object' } } } };
}

export const PROBLEM_RESPONSE: Response = {
  description: 'A refusal',
  content: { 'application/problem+json': { schema: named('Problem') } },
};

const text = (description?: string): Schema => ({ type: 'string', description });
const integer = (description?: string): Schema => ({ type: 'integer', description });
const boolean = (description: string): Schema => ({ type: 'boolean', description });
const object = (properties: Record<string, Schema> = {}): Schema => ({
  type: 'object',
  properties,
  additionalProperties: true,
});
const list = (items: Schema): Schema => ({ type: 'array', items });
const notices = list(object({ code: text(), employee: text(), message: text() }));
const paging = { total: integer('How many there are in all'), offset: integer(), limit: integer() };

export const SCHEMAS = {
  Problem: object({
    ...{ title: text(), status: integer(), code: text('Stable: programs should go by it'), detail: text() },
    ...{ problems: list(object({ place: text(), message: text() })), requestId: text('Names its line in the log') },
  }),
  Outcome: object({
    commit: integer('Absent after a dry run, and when there was nothing to change'),
    dryRun: boolean('Nothing was written'),
    repeated: boolean('The Idempotency-Key had been used, and this is the first answer again'),
    review: text('After a dry run: send it back as reviewed, and only this very result can be written'),
    awaitsApproval: boolean('The commit is only a request, for a second person to approve'),
    ...{ summary: text(), failures: notices, warnings: notices, file: text('The file that it made, in base64') },
  }),
  Page: object({ ...paging, items: list(object()) }),
  Report: object({
    ...{ code: text(), title: text(), commit: object({ number: integer(), time: text(), hash: text() }) },
    verdict: text('Of a comparison, in which all agree when the total is 0'),
    ...{ columns: list(object({ name: text(), type: text() })), rows: list(object()), totals: object(), ...paging },
  }),
};
