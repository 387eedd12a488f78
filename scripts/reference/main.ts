// Writes the reference pages from the definitions. With --check it only says what is out of date.
import { shippedFile } from '@pecan/kernel';
import { commandsPage } from './commands';
import { eventsPage } from './events';
import { faultsIn, writePages } from './folder';
import { importColumnsPage } from './import-columns';
import { compiled } from './program';
import { refusalsPage } from './refusals';
import { reportsPage } from './reports';

const folder = shippedFile('docs', 'reference');
const program = compiled();
const pages = {
  'commands.md': commandsPage(),
  'events.md': eventsPage(program),
  'import-columns.md': importColumnsPage(),
  'refusals.md': refusalsPage(program),
  'reports.md': reportsPage(),
};

if (!process.argv.includes('--check')) writePages(folder, pages);
for (const fault of faultsIn(folder, pages)) {
  console.error(`docs/reference/${fault}`);
  process.exitCode = 1;
}
