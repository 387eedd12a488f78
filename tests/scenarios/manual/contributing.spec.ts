import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { render } from '@pecan/reporting';
import { scratchFolder } from '../../support/district';
import { codeBlocksIn, readPage } from '../../support/manual';
import { ANN, CAL, lines, mesquite } from '../../support/mesquite';

const [report, type, typeTest] = codeBlocksIn(readPage('CONTRIBUTING.md')).map(({ text }) => text);

it('the report that CONTRIBUTING.md shows has its rows, filters, total and as-of', async () => {
  const file = join(scratchFolder(), 'extra-withholding.report.ts');
  writeFileSync(file, report!);
  const { extraWithholding } = await import(pathToFileURL(file).href);
  const district = await mesquite();
  const { commit } = await district.import({ employees: lines('Emp Nbr,Extra Withholding', '1,25', '3,10.50') });
  const rows = async (given = {}) =>
    (await district.report(extraWithholding, given)).map((row) => [row['Emp Nbr'], row['Per Paycheck']]);

  expect(await rows()).toEqual([
    [ANN, '25.00'],
    [CAL, '10.50'],
  ]);
  expect(await rows({ employee: 3 })).toEqual([[CAL, '10.50']]);
  expect(await rows({ asOf: commit! - 1 })).toEqual([]);
  expect(Buffer.from(await render(await district.sheet(extraWithholding), 'text')).toString()).toContain('35.50');
});

it('the deduction type that it shows, and its test, are in the files that it names', () => {
  expect(readPage('libs/district/src/deduction-types.ts')).toContain(type!.trim());
  expect(readPage('tests/scenarios/pay/deduction-types.spec.ts')).toContain(typeTest!.trim());
});
