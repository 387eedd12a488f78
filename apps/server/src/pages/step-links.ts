import { commands, reports, tableNamed } from '@pecan/app';
import { commandNamed, type Given, inputsOf } from '@pecan/ledger';
import { reportCoded, type Step } from '@pecan/reporting';
import { link } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { commandLink, reportLink } from './links';
import { keyFieldsOf } from './table-access';

const only = (fields: object, given: Given): Given =>
  Object.fromEntries(Object.entries(given).filter(([name]) => name in fields));

/** A step for the `step` partial. Each link takes what it can of the given values. */
export function withLinks(
  step: Pick<Step, 'commands' | 'reports' | 'table' | 'form' | 'given'>,
  shared: Given,
  visitor: Visitor,
): object {
  const given = { ...shared, ...step.given };
  const form = step.form && tableNamed(step.form.table);
  return {
    ...step,
    form: form &&
      visitor.mayNow(`change ${form.topic}`) && {
        button: step.form.button,
        href: link(`/tables/${form.name}/record`, only(keyFieldsOf(form), given)),
      },
    table: step.table && link(`/tables/${step.table}`, only(keyFieldsOf(tableNamed(step.table)), given)),
    commands: step.commands
      .map((name) => commandNamed(name, commands))
      .filter(({ needs }) => visitor.mayNow(needs))
      .map(({ name, input }) => ({
        ...wordsFor(name),
        // A journal is easier to type on the page that has a row for each line.
        href:
          name === 'finance journal'
            ? '/finance/journal'
            : commandLink(name, only(inputsOf(input.prototype as object).fields, given)),
      })),
    reports: step.reports
      .map((code) => reportCoded(code, reports))
      .map(({ code, title, parameters }) => ({ title, href: reportLink(code, only(parameters, given)) })),
  };
}
