import { FREQUENCIES, frequency } from '@pecan/district';
import {
  capitalised,
  type Fields,
  type FieldType,
  invalidInput,
  type IsoDate,
  optional,
  type Permission,
  types,
} from '@pecan/kernel';
import { defineQuery, type QueryDefinition, type View, withSecretsMasked } from '@pecan/ledger';
import { type Collection, holds, type Range, type Where } from '@pecan/read-store';
import { isTable } from '@pecan/records';
import { employeeNumber } from '@pecan/staff';
import { projections } from '../catalogue';
import { type Page, pagingParameters } from './paging';

const count = types.wholeNumber(0, 999_999_999);

/** How the key fields of projections that are no tables are typed. Any other is text. */
const KEY_TYPES: Readonly<Record<string, FieldType<unknown>>> = {
  ...{ employee: employeeNumber, frequency, payDate: types.date, year: types.year, month: types.month },
  ...{ account: types.accountCode, adjNbr: count, commit: count, number: count, voucher: count, request: count },
};

export type Documents = Page<object> & { readonly commit: number };

/** A document that is no one employee's may add up a whole payroll, so it takes a reach that holds all of its staff. */
async function withinReach(collection: Collection, needs: Permission, { pass }: View, where: Where): Promise<Where> {
  if (isTable(collection) || collection.key.includes('employee')) return where;
  if (!collection.key.includes('frequency')) return pass.require(needs).then(() => where);
  const whole = Object.keys(FREQUENCIES)
    .map(Number)
    .filter((one) => pass.covers(needs, { frequency: one }));
  return { ...where, frequency: whole.filter((one) => holds(where.frequency, one)) };
}

/** A table that is kept by a date can be asked for a span of dates, as `fromPayDate` and `toPayDate`. */
function spanOf(collection: Collection): { fields: Fields; narrow: (asked: Where) => Where } {
  const columns = isTable(collection) ? collection.columns : {};
  const date = collection.key.find((field) => /\wDate$/.test(field) && columns[field]?.type === types.date);
  if (!date) return { fields: {}, narrow: (asked) => asked };
  const [from, to, label] = [`from${capitalised(date)}`, `to${capitalised(date)}`, columns[date]?.label ?? date];
  return {
    fields: { [from]: optional(`From ${label}`, types.date), [to]: optional(`To ${label}`, types.date) },
    narrow({ [from]: first, [to]: last, ...asked }) {
      const [span, exact] = [{ from: first, through: last } as Range, asked[date] as IsoDate | undefined];
      if (span.from && span.through && span.through < span.from)
        throw invalidInput([{ place: `To ${label}`, message: `It is before the From ${label}. Swap them.` }]);
      if (!first && !last) return asked;
      return { ...asked, [date]: exact ? [exact].filter((one) => holds(span, one)) : span };
    },
  };
}

function documentsOf(collection: Collection, needs: Permission): QueryDefinition<typeof pagingParameters, Documents> {
  const columns = isTable(collection) ? collection.columns : {};
  const filters = collection.key.map((field) => {
    const { label = field, type = KEY_TYPES[field] ?? types.text(200) } = columns[field] ?? {};
    return [field, optional(label, type)] as const;
  });
  const span = spanOf(collection);
  return defineQuery({
    name: `projections ${collection.name}`,
    description: `The documents of ${collection.name}, by ${collection.key.join(', ')}`,
    needs,
    isQuick: (given) => [collection.key[0], 'employee'].every((field = '') => given[field]),
    parameters: { ...Object.fromEntries(filters), ...span.fields, ...pagingParameters },
    async answer(view, { offset, limit, ...asked }) {
      const { snapshot } = view;
      const where = await withinReach(collection, needs, view, span.narrow(asked));
      const items = await snapshot.find(collection, where, { skip: offset, limit });
      const isAll = offset === 0 && items.length < limit;
      const total = isAll
        ? items.length
        : ((await snapshot.sum(collection, { where, by: [], sum: [] }))[0]?.count ?? 0);
      return { commit: snapshot.commit, total, offset, limit, items: withSecretsMasked(items) };
    },
  });
}

/** A query for each collection, by its name. */
export const projectionQueries = new Map(
  projections.flatMap(({ collections, needs = 'read log' }) =>
    collections.map((collection) => [
      collection.name,
      documentsOf(collection, isTable(collection) ? `read ${collection.topic}` : needs),
    ]),
  ),
);
