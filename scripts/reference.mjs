// Writes the reference pages from the definitions. With --check it only says whether one is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { reports, tables } from '@pecan/app';
import { columnsOf } from '@pecan/importing';
import { staffParameters } from '@pecan/staff';

function whenBlank({ required, fallback }) {
  if (required) return 'needed';
  if (typeof fallback === 'boolean') return fallback ? 'Y' : 'N';
  return String(fallback ?? '');
}

function section(table) {
  const key = table.key.map((field) => table.columns[field]?.label).join(', ');
  const shape = {
    row: `A row for each ${key}.`,
    group: `The rows with the same ${key} are one record, and an import replaces them together.`,
    options: 'Two columns, Option and Value, with a row for each option.',
  }[table.layout];
  const rows = Object.values(columnsOf(table)).map((field) => {
    const cells = [
      field.label,
      field.type.hint.replaceAll('|', ', ').replace(',...', ', a list'),
      whenBlank(field),
      field.help ?? '',
    ];
    return `| ${cells.join(' | ')} |`;
  });
  const first = table.layout === 'options' ? 'Option' : 'Column';
  return [`## ${table.name}.csv`, '', shape, '', `| ${first} | Takes | If blank | Notes |`, '|-|-|-|-|', ...rows].join(
    '\n',
  );
}

function reportRow({ code, title, description, parameters }) {
  const own = Object.entries(parameters).filter(([name, field]) => field !== staffParameters[name]);
  const isOfPeople = parameters.payCampus === staffParameters.payCampus;
  const labels = [...(isOfPeople ? ['*Staff*'] : []), ...own.map(([, { label }]) => label)];
  return `| \`${code}\` | ${title} | ${description} | ${labels.join(', ')} |`;
}

const MADE = '`npm run reference` makes this page from the definitions.';
const PAGES = {
  'docs/reference/import-columns.md': [
    '# Import columns',
    `${MADE} [Importing](../importing.md) has the rules.`,
    ...tables.map(section),
  ],
  'docs/reference/reports.md': [
    '# List of reports',
    `${MADE} *Staff* stands for [the filters and sorts of a report on people](../reports.md#filters).`,
    [
      '| Code | Title | Shows | Parameters |',
      '|-|-|-|-|',
      ...reports.toSorted((a, b) => a.code.localeCompare(b.code, 'en')).map(reportRow),
    ].join('\n'),
  ],
};

for (const [path, parts] of Object.entries(PAGES)) {
  const page = await format(parts.join('\n\n'), { ...(await resolveConfig(path)), filepath: path });
  if (!process.argv.includes('--check')) writeFileSync(path, page);
  else if (readFileSync(path, 'utf8') !== page) {
    console.error(`${path} is stale. Run: npm run reference`);
    process.exitCode = 1;
  }
}
