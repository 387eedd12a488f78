import { shown, typed, optional, types } from '@pecan/kernel';
import { COMPARISONS, type Draft, isAddable, type Source, type SourceColumn } from '@pecan/user-reports';

/** The form as it was sent. Its rows repeat their fields' names, and a value may hold a comma, so it is read raw. */
export function draftIn(sent: unknown): Draft {
  const all = (name: string): string[] =>
    [(sent as Record<string, unknown> | undefined)?.[name]]
      .flat()
      .flatMap((text) => (typeof text === 'string' ? text.trim() : []));
  const one = (name: string): string | undefined => all(name)[0] || undefined;
  const [comparisons, values, ways] = [all('comparison'), all('value'), all('way')];
  return {
    ...{
      source: one('source'),
      with: one('with'),
      summary: one('summary') === 'Y',
      pageBreak: one('pageBreak') === 'Y',
    },
    columns: all('column'),
    totals: all('added'),
    filters: all('filterBy')
      .map((column, at) => ({ column, comparison: comparisons[at] ?? '', value: values[at] ?? '' }))
      .filter(({ column }) => column),
    order: all('sortBy')
      .map((column, at) => ({ column, isDescending: ways[at] === 'desc' }))
      .filter(({ column }) => column),
    groups: all('groupBy').filter(Boolean),
  };
}

function choicesOf({ name, kind: { input } }: SourceColumn): object[] | undefined {
  const field = optional(name, input);
  const choices = input === types.yesNo ? [true, false] : input.choices;
  return choices?.map((choice) => ({ value: typed(field, choice), label: shown(field, choice) }));
}

/** The controls of a draft, with the columns that the user may read. Each list of rows ends in a blank one. */
export function controlsOf(draft: Draft, source: Source, mayRead: (column: SourceColumn) => boolean): object {
  // What a draft names stays in the form, so that running it is refused and never quietly changed.
  const used = [...draft.columns, ...draft.groups, ...[...draft.filters, ...draft.order].map(({ column }) => column)];
  const columns = source.columns
    .filter((column) => mayRead(column) || used.includes(column.name))
    .map((column, at) => {
      const { name, kind, part, isSecret, total } = column;
      const isChosen = draft.columns.includes(name);
      return {
        ...{
          at,
          name,
          isSecret,
          isChosen,
          from: part.title,
          isAddable: isAddable(kind) && !part.repeats,
          choices: choicesOf(column),
        },
        isAdded: isChosen ? draft.totals.includes(name) : total,
        hint: kind.input === types.date ? 'MM-DD-YYYY' : kind.input.hint.replaceAll('|', ' or '),
      };
    });
  const open = Map.groupBy(
    columns.filter(({ isSecret }) => !isSecret),
    ({ from }) => from,
  );
  return {
    ...{ columns, comparisons: COMPARISONS },
    parts: [...open].map(([title, own]) => ({ title, columns: own })),
    inOrder: [
      ...draft.columns.flatMap((name) => columns.find((column) => column.name === name) ?? []),
      ...columns.filter(({ isChosen }) => !isChosen),
    ],
    filters: [...draft.filters, { column: '', comparison: '=', value: '' }],
    order: [...draft.order, { column: '', isDescending: false }],
    groups: [...draft.groups, ''].map((column) => ({ column })),
    parameters: Object.values(source.parameters)
      .map(({ label }) => label)
      .join(', '),
  };
}
