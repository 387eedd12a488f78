import { Controller } from '@nestjs/common';
import { commands, outcomeJson } from '@pecan/app';
import { type Fields, readFields, without } from '@pecan/kernel';
import { type CommandDefinition, type Given, inputsOf, type Outcome } from '@pecan/ledger';
import type { Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { addRoute } from './routes';
import { bodySchema, FILES, header, jsonResponse, queryParameters } from './schemas';
import { refuseBlanks } from './wording';

const BYTES = 'application/octet-stream';

/** The actor is whoever signed in, and the key comes in its header. */
function inputsFor({ input }: CommandDefinition): { fields: Fields; inQuery: Fields; uploads?: string } {
  const { fields, uploads } = inputsOf(input.prototype as object);
  const inQuery = Object.fromEntries(Object.entries(fields).filter(([name]) => name === 'dryRun'));
  return { fields: without(fields, 'actor', 'idempotencyKey'), inQuery, uploads };
}

async function execute(definition: CommandDefinition, visitor: Visitor): Promise<Reply> {
  const { request, query, files } = visitor.visit;
  const { fields, inQuery, uploads } = inputsFor(definition);
  const body = without((request.body ?? {}) as Given, 'csrf');
  // Read here too, so that no actor gets by, and nothing but plain values is sent to a worker.
  readFields(fields, body);
  // A form with files sends each of its fields, filled or not.
  if (!uploads) refuseBlanks(body);
  // Either place can ask for a dry run, and neither can take the other's asking back.
  const asked = query.dryRun?.trim() === '' ? { ...query, dryRun: true } : query;
  const dryRun = [asked, { dryRun: body.dryRun }].map((given) => readFields(inQuery, given).dryRun).includes(true);
  const idempotencyKey = request.get('idempotency-key')?.replace(/^"(.*)"$/, '$1');
  refuseBlanks({ 'Idempotency-Key': idempotencyKey });
  const outcome = await visitor.execute(definition, {
    ...body,
    dryRun,
    idempotencyKey,
    ...(uploads && { [uploads]: files }),
  });
  const { file, commit } = outcome;
  if (file && request.accepts('json', BYTES) === BYTES)
    return { file, name: fileNameOf(definition, outcome), headers: commit ? { 'Pecan-Commit': String(commit) } : {} };
  return { json: { ...outcomeJson(outcome), file: file && Buffer.from(file).toString('base64') } };
}

export function fileNameOf({ name }: CommandDefinition, { commit, fileName }: Outcome): string {
  return fileName ?? `${name.replaceAll(' ', '-')}-${commit ?? 'copy'}.txt`;
}

@Controller()
export class CommandsApi {}

for (const definition of commands) {
  const { fields, inQuery, uploads } = inputsFor(definition);
  const done = jsonResponse('It was done, or previewed', 'Outcome');
  addRoute(CommandsApi, {
    ...{ method: 'POST', name: definition.name, needs: definition.needs, takesFiles: uploads !== undefined },
    handle: (visitor) => execute(definition, visitor),
    operation: {
      tags: ['Commands'],
      summary: definition.description,
      parameters: [
        ...queryParameters(inQuery),
        header('Idempotency-Key', 'A repeat with this key gets the first answer'),
      ],
      requestBody: {
        required: true,
        content: uploads
          ? { 'multipart/form-data': { schema: bodySchema(fields, { [uploads]: FILES }) } }
          : { 'application/json': { schema: bodySchema(fields) } },
      },
      responses: { 200: definition.makesFile ? { ...done, content: { ...done.content, [BYTES]: {} } } : done },
    },
  });
}
