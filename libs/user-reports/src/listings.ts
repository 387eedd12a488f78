import type { Pass } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import type { Placed, Shape } from '@pecan/reporting';
import { isAddable } from './kinds';
import { type SavedReport, userReports } from './saved';
import type { Source, SourceColumn } from './source';
import type { Sources } from './sources';

function listing<T extends object>(
  title: string,
  rowName: string,
  columns: Readonly<Record<string, (item: T) => string | undefined>>,
  items: (snapshot: Snapshot) => Promise<readonly T[]> | readonly T[],
): Shape['report'] {
  return {
    ...{ title, rowName, parameters: {} },
    rows: async (snapshot): Promise<readonly Placed[]> => items(snapshot),
    columns: Object.entries(columns).map(([name, value]) => ({ name, type: 'text', value: (row) => value(row as T) })),
  };
}

export function listOfSources(sources: Sources, pass: Pass): Shape['report'] {
  return listing<Source>(
    'Sources of User Created Reports',
    'source',
    { Source: ({ name }) => name, Title: ({ title }) => title, Kind: ({ kind }) => kind },
    () => sources.all().filter(({ needs }) => pass.holds(needs)),
  );
}

export function listOfColumns(source: Source, pass: Pass): Shape['report'] {
  return listing<SourceColumn>(
    `Columns of ${source.title}`,
    'column',
    {
      Column: ({ name }) => name,
      From: ({ part }) => part.title,
      Values: ({ kind, isSecret }) => (isSecret ? 'masked' : kind.input.hint),
      Total: ({ kind, total, part }) => (total ? 'Y' : isAddable(kind) && !part.repeats ? 'if asked' : undefined),
    },
    () => source.columns.filter(({ part }) => pass.holds(part.needs)),
  );
}

export const listOfSaved = listing<SavedReport>(
  'Saved User Created Reports',
  'report',
  { 'Report Name': ({ name }) => name, Source: ({ source }) => source, Description: ({ description }) => description },
  (snapshot) => snapshot.find(userReports),
);
