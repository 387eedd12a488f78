import { Controller, Get, Post } from '@nestjs/common';
import { commands } from '@pecan/app';
import { by, type Fields, Refusal, without } from '@pecan/kernel';
import { type CommandDefinition, commandNamed, inputsOf } from '@pecan/ledger';
import { Admits, TakesFiles, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { formFields, orRefusal, valuesFor } from './forms';
import { commandLink, slugOf } from './links';
import { Previews } from './previews';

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

function formOf(definition: CommandDefinition, values: Texts, refusal?: Refusal): Reply {
  const { name, description, input } = definition;
  const takesFiles = inputsOf(input.prototype as object).uploads !== undefined;
  const fields = formFields(askedFor(definition), values, refusal).sort(by(({ isRequired }) => (isRequired ? 0 : 1)));
  const data = { ...wordsFor(name), description, takesFiles, fields, refusal, action: `/commands/${slugOf(name)}` };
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
      .map(({ name, description }) => ({ ...wordsFor(name), description, href: commandLink(name) }));
    const previews = new Previews(visitor).all().map((preview) => ({ ...preview, ...wordsFor(preview.command) }));
    return page('commands', { title: 'Tasks', tasks, previews });
  }

  @Get(':name')
  form(@TheVisitor() visitor: Visitor): Reply {
    const definition = definitionFor(visitor);
    const { query } = visitor.visit;
    return definition.name === 'payroll run'
      ? { redirect: commandLink(definition.name, query) }
      : formOf(definition, query);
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
    return preview instanceof Refusal ? formOf(definition, values, preview) : { redirect: `/previews/${preview.id}` };
  }
}
