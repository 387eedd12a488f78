import { filedOnField, filedOnOf, timingWarnings } from '@pecan/filings';
import { defaulted, lastDayOf, plusMonths, printedMonth, Refusal, types, warning } from '@pecan/kernel';
import { defineCommand, taking } from '@pecan/ledger';
import { dueDateOf } from '../due-dates';
import { filesInput, openFiles } from '../extract/asked';
import { draftFiles, outdatedIn, type Redraft } from '../extract/draft-files';
import { noticesOf, describeExtracts } from '../extract/wording';
import { type Extract, fileName, trsExtracts, TrsSubmitted } from '../extracts';
import { trsMonthColumn } from '../tables';
import { refuseErrors, refuseOutdated, refuseUnextracted } from './readiness';

class SubmitTrs extends taking({
  trsMonth: trsMonthColumn,
  files: { ...filesInput, help: 'blank is all that are extracted and not yet submitted' },
  filedOn: filedOnField,
  asExtracted: defaulted(
    'As Extracted',
    types.yesNo,
    false,
    'TRS has the extract as it stands, though records have changed since',
  ),
}) {}

function checked(draft: Redraft, all: readonly Extract[], { asExtracted }: SubmitTrs): Extract {
  const { file, month, extract } = draft;
  refuseUnextracted(draft, extract);
  const last = all.findLast((other) => other.file === file && other.submitted);
  if (last && plusMonths(last.month, 1) !== month) {
    const missing = fileName({ file, month: plusMonths(last.month, 1) });
    throw new Refusal(
      'TRS_OUT_OF_ORDER',
      `The ${missing} is not submitted. TRS takes every month in turn, so extract and submit that first, even if it is empty.`,
    );
  }
  // One that is older than the last submission may repeat its adjustments.
  const mayStand = extract.commit > (last?.submitted?.commit ?? 0);
  if (!asExtracted || !mayStand)
    refuseOutdated(
      draft,
      mayStand ? ' If TRS has it as it stands, add --as-extracted, and the next extract will adjust it.' : '',
    );
  refuseErrors(draft, draft.findings, draft.extracted);
  return extract;
}

export const submitCommand = defineCommand({
  name: 'trs submit',
  description: "Record that TRS has a month's extract. It is then frozen, and later changes become adjustments",
  input: SubmitTrs,
  needs: 'post',
  async load({ trsMonth, files }, { snapshot }) {
    const all = await snapshot.find(trsExtracts);
    const open = await openFiles(snapshot, trsMonth, files);
    const extracted = open.filter((file) => all.some((one) => one.file === file && one.month === trsMonth));
    return { all, drafts: await draftFiles(snapshot, trsMonth, files || extracted.length === 0 ? open : extracted) };
  },
  decide({ all, drafts }, command, { commit, today }) {
    const { trsMonth, actor } = command;
    const date = filedOnOf(command.filedOn, today, `${trsMonth}-01`);
    const extracts = drafts.map((draft) => checked(draft, all, command));
    const notices = noticesOf(drafts);
    const has = (file: string): boolean =>
      [...extracts, ...all.filter(({ submitted }) => submitted)].some(
        (one) => one.file === file && one.month === trsMonth,
      );
    const firstDue = drafts
      .map(({ file }) => dueDateOf(file, trsMonth))
      .reduce((one, other) => (one < other ? one : other));
    notices.push(...timingWarnings(date, lastDayOf(trsMonth), firstDue));
    if (extracts.some(({ file }) => file === 'RP') && !has('ED'))
      notices.push(
        warning(
          'TRS_OUT_OF_ORDER',
          "TRS checks pay against contracts, and the month's ED file is not submitted. Send that first.",
        ),
      );
    for (const draft of drafts) {
      if (command.asExtracted && outdatedIn(draft).length > 0)
        notices.push(
          warning(
            'TRS_EXTRACT_OUTDATED',
            `The ${fileName(draft)} is no longer right. The next extract will adjust it.`,
          ),
        );
    }
    return {
      summary: `Submission to TRS for ${printedMonth(trsMonth)}: ${extracts.map(({ file }) => file).join(', ')}`,
      events: extracts.map((before) =>
        TrsSubmitted.of({ before, after: { ...before, submitted: { commit, date, user: actor } } }),
      ),
      notices,
    };
  },
  describe: (events) => describeExtracts(TrsSubmitted.in(events).flatMap(({ after }) => after ?? [])),
});
