import { loadDistrict } from '@pecan/district';
import { alreadyFiled, copyField, copyWarning, filedOnField, filedOnOf, timingWarnings } from '@pecan/filings';
import {
  counted,
  invalidInput,
  type Notice,
  optional,
  plainMoney,
  printedMoney,
  type Problem,
  Refusal,
  required,
  types,
  warning,
} from '@pecan/kernel';
import {
  type Decision,
  defineCommand,
  type Details,
  type LedgerEvent,
  type Occasion,
  type Sources,
  taking,
} from '@pecan/ledger';
import { loadLayouts } from '@pecan/record-layouts';
import { OPTIONS } from '@pecan/records';
import { employeeNumber, placeOfEmployee } from '@pecan/staff';
import { loadUnpostedWarnings } from '../form-941/review';
import { BOXES, EVERY_BOX, totalOf, type W2 } from './boxes';
import { failuresOf, ssnWarnings, warningsOf } from './checks';
import { loadW2Year } from './corrections';
import { type Efw2, EFW2, efw2File, LAYOUT_YEAR } from './efw2';
import { employerOf, submitterOf } from './employer';
import { W2Filed, W2FilingMade, w2Filings, w2sDueOn } from './filed';
import { loadProof, proofWarnings } from './proof';
import { w2Options } from './tables';

class FileW2s extends taking({
  year: required('Year', types.year),
  filedOn: filedOnField,
  appliedFor: optional(
    'Applied For',
    types.listOf(employeeNumber),
    'employees who have applied for an SSN and have none yet',
  ),
  wfid: optional(
    'WFID',
    types.capitals(/^[A-Z\d]{6}$/, 'KVP123'),
    'of the file that SSA sent back, when this replaces it',
  ),
  copy: copyField,
}) {}

interface Filing {
  readonly contents: Efw2;
  readonly copyOf?: number;
  readonly notices: readonly Notice[];
}

export function openSsns(sources: Sources, forms: readonly W2[]): Map<string, string> {
  return new Map(forms.flatMap(({ employee, ssn }) => (ssn ? [[employee, sources.vault().open(ssn)]] : [])));
}

/** Everything of these forms that SSA would reject. */
export function problemsOf(forms: readonly W2[], mayLackSsn: (employee: string) => boolean): Problem[] {
  return forms.flatMap((w2) =>
    failuresOf(w2)
      .filter(({ code }) => code !== 'SSN_MISSING' || !mayLackSsn(w2.employee))
      .map(({ message }) => ({ place: placeOfEmployee(w2), message })),
  );
}

async function load({ year, copy, wfid, appliedFor = [] }: FileW2s, sources: Sources): Promise<Filing> {
  const { snapshot } = sources;
  const employer = employerOf(await loadDistrict(snapshot));
  const all = await loadW2Year(snapshot, year);
  const { unfiled, originals, pending } = all;
  const files = (await snapshot.find(w2Filings, { year })).filter(({ form }) => form === 'W-2');
  const changed = `${counted(pending.length, 'filed W-2 has', 'filed W-2s have')} changed since, and this file does not correct that. See the w2c-proof report.`;
  const stale = pending.length > 0 ? [warning('W2C_NEEDED', changed)] : [];
  if (copy) {
    const made = files.find(({ commit }) => commit === copy);
    if (!made?.submitter)
      throw new Refusal('UNKNOWN_COMMIT', `Commit ${copy} is no EFW2 file of ${year}. See pecan log.`);
    const forms = originals.filter(({ commit }) => commit === made.commit);
    const layouts = await loadLayouts(snapshot.asOf(made.commit - 1), EFW2);
    const contents = { ...made, submitter: made.submitter, forms, ssns: openSsns(sources, forms), layouts };
    return { contents, copyOf: made.commit, notices: stale };
  }
  if (unfiled.length === 0) {
    const last = files.at(-1);
    if (last) throw alreadyFiled(`The EFW2 file for ${year}`, last, { correctWith: 'w2 correct', hasFile: true });
    throw new Refusal('NO_WAGES', `Nobody has wages or tax in ${year}, so there is no W-2. Check the year.`);
  }
  const forms = unfiled.map(({ w2 }) => w2);
  const strangers = appliedFor.filter((employee) => !forms.some((w2) => w2.employee === employee && !w2.ssn));
  if (strangers.length > 0) {
    const message = `Employee ${strangers.join(', ')} has an SSN, or no W-2 to file. Check the number.`;
    throw invalidInput([{ place: 'Applied For', message }]);
  }
  const submitter = submitterOf(employer, await snapshot.get(w2Options, OPTIONS), wfid);
  const adds = `This file holds only the W-2s that were in no earlier file of ${year}. SSA needs them all.`;
  const newer = `The layout is that of ${LAYOUT_YEAR}. Compare the record-layouts report with ${EFW2.guide} for ${year}.`;
  return {
    contents: {
      year,
      employer,
      submitter,
      forms,
      ssns: openSsns(sources, forms),
      layouts: await loadLayouts(snapshot, EFW2),
    },
    notices: [
      ...(files.length > 0 ? [warning('W2_FILE_ADDS', adds), ...stale] : []),
      ...(year > LAYOUT_YEAR ? [warning('LAYOUT_UNCONFIRMED', newer)] : []),
      ...(await loadUnpostedWarnings(snapshot, `${year}-01-01`, `${year}-12-31`)),
      ...proofWarnings(await loadProof(snapshot, year, all)),
      ...(await warningsOf(snapshot, year, unfiled)),
    ],
  };
}

const contentsOf = ({ forms, year }: Efw2): string =>
  `${counted(forms.length, 'W-2')} for ${year}, with wages of ${printedMoney(totalOf(forms, 'wages'))}`;

function copied({ contents, notices }: Filing, commit: number, { wfid }: FileW2s): Decision {
  if (wfid && wfid !== contents.submitter.wfid) {
    const message = `A copy cannot differ from its file. If SSA sent that back, undo commit ${commit} and file again.`;
    throw invalidInput([{ place: 'WFID', message }]);
  }
  return {
    summary: `Copy of the EFW2 file of commit ${commit}: ${contentsOf(contents)}`,
    events: [],
    notices: [copyWarning('SSA'), ...notices],
    file: efw2File(contents).file,
  };
}

function made({ contents, notices }: Filing, command: FileW2s, { commit, today }: Occasion): Decision {
  const { year, employer, submitter, forms, ssns } = contents;
  const filedOn = filedOnOf(command.filedOn, today, `${year}-01-01`);
  const written = efw2File(
    contents,
    problemsOf(forms, (employee) => command.appliedFor?.includes(employee) === true),
  );
  return {
    summary: `EFW2 file of ${contentsOf(contents)}`,
    events: [
      W2FilingMade.of({ year, commit, form: 'W-2', filedOn, forms: forms.length, employer, submitter }),
      ...forms.map((w2) => W2Filed.of({ ...w2, commit })),
    ],
    notices: [
      ...timingWarnings(filedOn, `${year}-12-31`, w2sDueOn(year)),
      ...written.notices,
      ...ssnWarnings(ssns),
      ...notices,
    ],
    file: written.file,
  };
}

function describeW2s(events: readonly LedgerEvent[]): Details {
  const forms = W2Filed.in(events);
  if (forms.length === 0) return {};
  const totals = EVERY_BOX.filter((box) => totalOf(forms, box) !== 0).map((box) => ({
    ...{ box: BOXES[box][0], description: BOXES[box][1] },
    amount: plainMoney(totalOf(forms, box)),
  }));
  return { forms: forms.length, totals };
}

export const fileW2s = defineCommand({
  name: 'w2 file',
  description: 'Freeze the W-2s that are not yet filed and write their EFW2 file for SSA',
  input: FileW2s,
  needs: 'post',
  makesFile: true,
  load,
  decide: (filing, command, occasion) =>
    filing.copyOf ? copied(filing, filing.copyOf, command) : made(filing, command, occasion),
  describe: describeW2s,
});
