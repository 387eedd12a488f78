import { Findings, readUploads } from '@pecan/importing';
import { Refusal } from '@pecan/kernel';
import { defineCommand, taking, type Upload, Uploads } from '@pecan/ledger';
import type { Entry } from './journal';
import { LINE_FIELDS, readLine } from './journal-line';
import { decideManual, describeManual, journalHeading, loadManualState } from './manual-journal';

const HEADINGS = Object.values(LINE_FIELDS).map(({ label }) => label);

/** Other columns are passed over, so a report's own CSV can be sent back. */
async function linesIn(files: readonly Upload[], findings: Findings): Promise<Entry[]> {
  const { grids } = await readUploads(files, findings);
  return grids.flatMap(({ source, rows }) => {
    const placeIn = (cells: readonly string[], label: string): number =>
      cells.findIndex((cell) => cell.toLowerCase() === label.toLowerCase());
    const header = rows.find(({ cells }) => HEADINGS.every((label) => placeIn(cells, label) >= 0));
    if (!header) {
      findings.refuse({ source }, `There is no header row. Start the file with one: ${HEADINGS.join(', ')}.`);
      return [];
    }
    return rows.slice(rows.indexOf(header) + 1).flatMap(({ number: row, cells }) => {
      if (cells.slice(header.cells.length).some(Boolean))
        findings.refuse({ source, row }, 'It has more cells than the header. Put an amount with a comma in quotes.');
      const { entry, problems } = readLine((field) => cells[placeIn(header.cells, LINE_FIELDS[field].label)]);
      for (const { place: column, message } of problems) findings.refuse({ source, row, column }, message);
      return entry ? [entry] : [];
    });
  });
}

class UploadJournal extends taking(journalHeading) {
  @Uploads()
  readonly files!: readonly Upload[];
}

export const uploadJournal = defineCommand({
  name: 'finance upload',
  description: 'Enter a manual journal from a CSV file or workbook with the columns Account Code, Debit and Credit',
  input: UploadJournal,
  needs: 'change finance',
  async load(command, { snapshot }) {
    const findings = new Findings();
    const lines = await linesIn(command.files, findings);
    const problems = findings.problems();
    if (problems.length > 0)
      throw new Refusal('IMPORT_REFUSED', 'The journal cannot be read. Nothing was written.', problems);
    return { lines, ...(await loadManualState(snapshot, command, lines)) };
  },
  decide: (state, command, occasion) => decideManual(state.lines, state, command, occasion),
  describe: describeManual,
});
