import { randomUUID } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { commands } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { distinct, invalidInput, optional, printedDate, type Problem, readField, Refusal } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { eoyStartDates, estimate, type StartDate } from '@pecan/year-end';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Texts } from '../http/visit';
import type { Visitor } from '../http/visitor';
import { wordsFor } from './command-words';
import { orRefusal } from './forms';
import { commandLink } from './links';
import { type Preview, Previews } from './previews';

const POPULATE = 'eoy populate';
const ESTIMATE = optional('Estimate', estimate);
const TYPES = { Daily: 'Days', Hourly: 'Hours' };

type Dated = Readonly<Record<'type' | 'startDate', string>>;
const keyOf = ({ type, startDate }: Dated): string => `${type}-${startDate}`;
const placeOf = ({ type, startDate }: Dated): string => `${type}, ${printedDate(startDate)}`;

/** As the grid opens, the dates that are wholly new are selected, and those that no job has any more are to be deleted. */
function rowOf(date: StartDate, form: Texts | undefined, refusal: Refusal | undefined): object {
  const key = keyOf(date);
  const { jobs, isPaid, estimates, byCalendar, missing } = date;
  return {
    ...{ ...date, key, place: placeOf(date) },
    ...{ estimates: estimates.join(', '), byCalendar: byCalendar.join(', '), missing: missing.join(' ') },
    isSelected: form ? form[`select-${key}`] : jobs > 0 && !isPaid && estimates.length === 0,
    isDeleted: form ? form[`delete-${key}`] : jobs === 0,
    typed: form?.[`units-${key}`],
    error: refusal?.problems.find(({ place }) => place === placeOf(date))?.message,
  };
}

async function gridOf(asked: Texts, visitor: Visitor, form?: Texts, refusal?: Refusal): Promise<Reply> {
  const all = await visitor.ask(eoyStartDates, { schoolYear: asked.schoolYear });
  const frequencies = distinct(all.map((date) => date.frequency));
  const frequency = asked.frequency ? Number(asked.frequency) : frequencies[0];
  const dates = all.filter((date) => date.frequency === frequency);
  const schoolYear = all[0]?.schoolYear;
  const data = {
    ...{ ...wordsFor(POPULATE), schoolYear, frequency, refusal },
    frequencies: frequencies.map((one) => ({
      label: FREQUENCIES[one].name,
      href: commandLink(POPULATE, { schoolYear, frequency: one }),
      isCurrent: one === frequency,
    })),
    tables: Object.entries(TYPES)
      .map(([type, unit]) => ({
        ...{ type, unit },
        rows: dates.filter((date) => date.type === type).map((date) => rowOf(date, form, refusal)),
      }))
      .filter(({ rows }) => rows.length > 0),
    hasGaps: dates.some(({ estimates, missing }) => estimates.length > 0 && missing.length > 0),
  };
  return page('start-dates', data, refusal && statusOf(refusal, 'POST'));
}

/** The grid as the command's two lists. An estimate that is typed selects its date. */
function listsIn(form: Texts): Texts {
  const problems: Problem[] = [];
  const keys = Object.keys(form).flatMap((name) => /^\w+-((?:Daily|Hourly)-\d{4}-\d\d-\d\d)$/.exec(name)?.[1] ?? []);
  const orders = distinct(keys).flatMap((key) => {
    const date = { type: key.slice(0, -11), startDate: key.slice(-10) };
    const [reading, deletes] = [readField(ESTIMATE, form[`units-${key}`]), form[`delete-${key}`]];
    if ('problem' in reading || (deletes && reading.value !== undefined)) {
      const message = 'problem' in reading ? reading.problem : 'It is to be deleted. Clear that, or the estimate.';
      problems.push({ place: placeOf(date), message });
      return [];
    }
    const what = deletes ? 'delete' : reading.value;
    if (what !== undefined) return { ...date, text: `${date.startDate}=${what}` };
    return form[`select-${key}`] ? { ...date, text: date.startDate } : [];
  });
  if (problems.length > 0) throw invalidInput(problems);
  if (orders.length === 0)
    throw new Refusal('NOTHING_ENTERED', 'No start date is chosen. Select one, or type its estimate.');
  return Object.fromEntries(
    Object.entries(Object.groupBy(orders, ({ type }) => type.toLowerCase())).map(([name, own = []]) => [
      name,
      own.map(({ text }) => text).join(),
    ]),
  );
}

function previewOf(form: Texts, visitor: Visitor): Promise<Preview> {
  const asked = { schoolYear: form.schoolYear, frequency: form.frequency };
  const given = { ...asked, ...(form.onlyMissing ? {} : listsIn(form)) };
  const typed = randomUUID();
  visitor.visit.site.uploads.keep(`${visitor.owner}/${typed}`, form, []);
  return new Previews(visitor).make(
    commandNamed(POPULATE, commands),
    given,
    commandLink(POPULATE, { ...asked, typed }),
  );
}

/** The command `eoy populate`, with a row for each start date. */
@Controller('year-end/start-dates')
@Admits('change tables')
export class StartDatePages {
  @Get()
  grid(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, site } = visitor.visit;
    return gridOf(query, visitor, site.uploads.get(`${visitor.owner}/${query.typed ?? ''}`) as Texts | undefined);
  }

  @Post()
  async preview(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { form } = visitor.visit;
    const preview = await orRefusal(() => previewOf(form, visitor));
    return preview instanceof Refusal ? gridOf(form, visitor, form, preview) : { redirect: `/previews/${preview.id}` };
  }
}
