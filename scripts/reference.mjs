// Writes docs/import-columns.md from the table definitions. With --check it only says whether the page is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { tables } from '../dist/libs/app/src/index.js';
import { columnsOf } from '../dist/libs/importing/src/index.js';

const PAGE = 'docs/import-columns.md';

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

const opening =
  '# Import columns\n\n`npm run reference` makes this page from the definitions. [Importing](importing.md) has the rules.';
const page = await format([opening, ...tables.map(section)].join('\n\n'), {
  ...(await resolveConfig(PAGE)),
  filepath: PAGE,
});
if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, 'utf8') !== page) {
  console.error(`${PAGE} is stale. Run: npm run reference`);
  process.exitCode = 1;
}
