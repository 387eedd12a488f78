import { loadDistrict } from '@pecan/district';
import { defaulted, required, types } from '@pecan/kernel';
import { defineCommand, SecretRevealed, taking } from '@pecan/ledger';
import { loadLayouts } from '@pecan/record-layouts';
import { recordRows } from '../fields';
import { draftFiles } from '../extract/draft-files';
import { contentsOf, fileName, trsExtracts, trsRecords } from '../extracts';
import { trsMonthColumn } from '../tables';
import { TEAM, teamCsv, teamFile } from '../team-file';
import { EVERY_FILE, FILES } from '../team-records';
import { refuseErrors, refuseOutdated, refuseUnextracted } from './readiness';

class WriteTrsFile extends taking({
  trsMonth: trsMonthColumn,
  file: required('File', types.explained(types.choice(EVERY_FILE), FILES)),
  form: defaulted(
    'Form',
    types.choice(['TEAM', 'CSV']),
    'TEAM',
    "TEAM is for upload, once TRS's layouts are loaded; CSV has every field",
  ),
}) {}

export const fileCommand = defineCommand({
  name: 'trs file',
  description: "Write a month's extracted or submitted records, with whole SSNs, as a TEAM file or as CSV",
  input: WriteTrsFile,
  needs: 'post',
  makesFile: true,
  async load({ trsMonth: month, file }, sources) {
    const { snapshot } = sources;
    const extract = await snapshot.get(trsExtracts, file, month);
    refuseUnextracted({ file, month }, extract);
    const [draft] = await draftFiles(snapshot, month, extract.submitted ? [] : [file]);
    if (draft) refuseOutdated(draft);
    const filed = draft?.extracted ?? (await snapshot.find(trsRecords, { file, month }));
    refuseErrors(extract, draft?.findings ?? [], filed);
    const { trsId } = await loadDistrict(snapshot);
    return {
      extract,
      layouts: await loadLayouts(snapshot, TEAM),
      contents: { file, month, trsId, rows: recordRows(filed), vault: sources.vault() },
    };
  },
  decide({ extract, layouts, contents }, { form, file, trsMonth }) {
    const writer = form === 'TEAM' ? teamFile(contents, layouts) : undefined;
    const summary = `TRS ${fileName(extract)}, as ${extract.submitted ? 'submitted' : 'extracted'}, in ${form} form: ${contentsOf(extract)}`;
    return {
      summary,
      events: [SecretRevealed.of({ what: summary })],
      notices: writer?.notices(),
      file: writer?.finish() ?? teamCsv(contents),
      fileName: `trs-${file}-${trsMonth}.${writer ? 'txt' : 'csv'}`,
    };
  },
});
