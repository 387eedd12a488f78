import { Controller, Get, Post } from '@nestjs/common';
import { commands, staffSearch } from '@pecan/app';
import { by, type Fields, Refusal, without } from '@pecan/kernel';
import { type CommandDefinition, commandNamed, inputsOf } from '@pecan/ledger';
import { Admits, TakesFiles, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { formGroups } from './field-groups';
import { formFields, orRefusal, valuesFor } from './forms';
import { TASK_HEADINGS, underHeadings } from './headings';
import { commandLink, slugOf } from './links';
import { Previews } from './previews';
import { withSuggestions } from './suggestions';

/** The inputs that a form asks for. The pages see to the others. */
export function askedFor({ input }: CommandDefinition): Fields {
  return without(inputsOf(input.prototype as object).fields, 'actor', 'reason', 'dryRun', 'idempotencyKey', 'reviewed');
}

function commandAt({ name: slug = '' }: Texts): CommandDefinition {
  return commands.find(({ name }) => slugOf(name) === slug) ?? commandNamed(slug, commands);
}

function definitionFor(visitor: Visitor): CommandDefinition {
  const definition = commandAt(visitor.visit.path);
  visitor.requireNow(definition.needs);
  return definition;
}

/** Whom a form is about, when it was opened from their page. */
async function personIn({ employee = '' }: Texts, visitor: Visitor): Promise<object | undefined> {
  if (!/^\d{6}$/.test(employee) || !visitor.may('read staff')) return undefined;
  return (await visitor.ask(staffSearch, { employee })).items[0];
}

async function formOf(
  definition: CommandDefinition,
  visitor: Visitor,
  values: Texts,
  refusal?: Refusal,
): Promise<Reply> {
  const { name, description, input } = definition;
  const takesFiles = inputsOf(input.prototype as object).uploads !== undefined;
  const asked = askedFor(definition);
  const neededFirst = formFields(asked, values, refusal).sort(by(({ isRequired }) => (isRequired ? 0 : 1)));
  // A hire's number must be nobody's yet.
  const fields = await withSuggestions(
    neededFirst,
    name === 'staff hire' ? without(asked, 'employee') : asked,
    visitor,
  );
  const data = {
    ...wordsFor(name),
    description,
    takesFiles,
    fields,
    refusal,
    action: `/commands/${slugOf(name)}`,
    groups: formGroups(name, fields),
    person: await personIn(values, visitor),
  };
  return page(takesFiles ? 'upload' : 'command', data, refusal && statusOf(refusal, 'POST'));
}

/** A form for every command, made from its inputs. */
@Controller('commands')
@Admits('any user')
export class CommandPages {
  @Get()
  list(@TheVisitor() visitor: Visitor): Reply {
    const tasks = commands
      .filter(({ needs }) => visitor.mayNow(needs))
      .map(({ name, description }) => ({ ...wordsFor(name), name, description, href: commandLink(name) }));
    const previews = new Previews(visitor).all().map((preview) => ({ ...preview, ...wordsFor(preview.command) }));
    return page('commands', { title: 'Tasks', groups: underHeadings(TASK_HEADINGS, tasks), previews });
  }

  @Get(':name')
  form(@TheVisitor() visitor: Visitor): Reply | Promise<Reply> {
    const definition = definitionFor(visitor);
    const { query } = visitor.visit;
    return definition.name === 'payroll run'
      ? { redirect: commandLink(definition.name, query) }
      : formOf(definition, visitor, query);
  }

  @Post(':name')
  @Admits(({ path }) => commandAt(path).needs)
  @TakesFiles()
  async preview(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const definition = definitionFor(visitor);
    const { form, files } = visitor.visit;
    const fields = askedFor(definition);
    const values = valuesFor(fields, form);
    const { uploads } = inputsOf(definition.input.prototype as object);
    const open = Object.fromEntries(Object.entries(values).filter(([name]) => !fields[name]?.type.secret));
    const given = { ...values, ...(uploads && { [uploads]: files }) };
    const preview = await orRefusal(() =>
      new Previews(visitor).make(definition, given, commandLink(definition.name, open)),
    );
    return preview instanceof Refusal
      ? formOf(definition, visitor, values, preview)
      : { redirect: `/previews/${preview.id}` };
  }
}
