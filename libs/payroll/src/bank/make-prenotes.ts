import { frequency, loadDistrict } from '@pecan/district';
import { counted, indexBy, invalidInput, type IsoDate, optional, printedDate, Refusal, types } from '@pecan/kernel';
import { defineCommand, Input, LedgerCommand, masked, type Sources } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { bankAccounts, employeeNumber, employees, nameOf } from '@pecan/staff';
import {
  COPY_WARNING,
  copyField,
  noSuchFile,
  originatorOf,
  type SpecialFile,
  SpecialFileMade,
  specialFiles,
  stampOf,
} from './ach-file';
import { everyAchFile } from './bank-file';
import { plusBankingDays, refuseIfClosed } from './banking-days';
import { openBatch, type OpenBatch, type Receiver } from './batches';
import { nachaFile } from './nacha';
import { PRENOTE_WAIT, prenoteFor, prenotes, PrenoteSent } from './prenotes';

export class MakePrenotes extends LedgerCommand {
  @Input(optional('Frequency', frequency, 'only its staff'))
  readonly frequency?: number;

  @Input(optional('Employee', types.listOf(employeeNumber), 'only these'))
  readonly employee?: readonly string[];

  @Input(optional('Effective Date', types.date, 'a banking day; blank is the next one'))
  readonly effectiveDate?: IsoDate;

  @Input(copyField)
  readonly copy?: number;
}

export const makePrenotes = defineCommand({
  name: 'payroll prenote',
  description: 'Write the NACHA file that tests, with zero amounts, each account that is marked Prenote',
  input: MakePrenotes,
  needs: 'post',
  makesFile: true,

  async load(command, sources) {
    if (command.copy) return loadCopy(command.copy, command, sources);
    const { snapshot } = sources;
    const district = await loadDistrict(snapshot);
    const waiting = await loadWaiting(snapshot, command);
    const batch = await openBatch(sources, originatorOf(district), waiting);
    return { waiting, batch, everyFile: await everyAchFile(snapshot) };
  },

  decide(state, command, occasion) {
    const { batch } = state;
    const contents = counted(batch.entries.length, 'account');
    if ('copyOf' in state) {
      const summary = `Copy of the prenote file of commit ${state.copyOf.commit}: ${contents}`;
      return { summary, events: [], notices: [COPY_WARNING], file: written(state.copyOf, batch) };
    }
    const { effectiveDate = plusBankingDays(occasion.today, 1) } = command;
    refuseIfClosed(effectiveDate);
    // An earlier date would cut the wait short.
    if (effectiveDate < occasion.today)
      throw invalidInput([{ place: 'Effective Date', message: 'It has passed. Give a later one, or leave it out.' }]);
    const stamp = stampOf(state.everyFile, occasion);
    const file: SpecialFile = { kind: 'Prenote', ...stamp, effectiveDate, originator: batch.originator };
    const clearsOn = plusBankingDays(effectiveDate, PRENOTE_WAIT + 1);
    return {
      summary: `Prenote file: ${contents}, which can take deposits from ${printedDate(clearsOn)}`,
      events: [
        SpecialFileMade.of(file),
        ...state.waiting.map((receiver) => PrenoteSent.of({ ...receiver, commit: file.commit, clearsOn })),
      ],
      notices: batch.notices,
      file: written(file, batch),
    };
  },

  describe(events) {
    const [file] = SpecialFileMade.in(events);
    const accounts = PrenoteSent.in(events).flatMap(({ employee, name, deposits, clearsOn }) =>
      deposits.map(({ routing, number, type }) => ({
        employee,
        name,
        routing,
        account: masked(number),
        type,
        clearsOn,
      })),
    );
    return file ? { effectiveDate: file.effectiveDate, fileModifier: file.modifier, accounts } : {};
  },
});

const written = (file: SpecialFile, batch: OpenBatch): Uint8Array =>
  nachaFile(file, [{ ...batch, action: 'prenote', date: file.effectiveDate }]);

async function loadCopy(
  commit: number,
  { frequency, employee, effectiveDate }: MakePrenotes,
  sources: Sources,
): Promise<{ copyOf: SpecialFile; batch: OpenBatch }> {
  // This also keeps the whole file from someone who may act for only some of the staff.
  if (frequency ?? employee ?? effectiveDate)
    throw invalidInput([{ place: 'Copy', message: 'A copy is of the whole file, as it was. Leave the rest blank.' }]);
  const copyOf = await sources.snapshot.get(specialFiles, commit);
  if (copyOf?.kind !== 'Prenote' || copyOf.withdrawn) throw noSuchFile(commit, 'prenote file');
  const sent = await sources.snapshot.find(prenotes, { commit });
  return { copyOf, batch: await openBatch(sources, copyOf.originator, sent, commit - 1) };
}

/** The accounts that are marked, and have had no prenote. */
async function loadWaiting(snapshot: Snapshot, { frequency, employee }: MakePrenotes): Promise<Required<Receiver>[]> {
  const people = indexBy(await snapshot.find(employees, { frequency, employee }), (person) => person.employee);
  const sent = Map.groupBy(await snapshot.find(prenotes, { employee }), (prenote) => prenote.employee);
  const waiting = (await snapshot.find(bankAccounts, { employee })).flatMap((bank) => {
    const person = people.get(bank.employee);
    const deposits = bank.rows
      .filter((row) => row.prenote && !prenoteFor(row, sent.get(bank.employee) ?? []))
      .map(({ routing, number, type }) => ({ routing, number, type, cents: 0 }));
    return person && deposits.length > 0 ? [{ employee: person.employee, name: nameOf(person), deposits }] : [];
  });
  const others = (employee ?? []).filter((named) => !waiting.some((one) => one.employee === named));
  if (waiting.length > 0 && others.length === 0) return waiting;
  throw new Refusal(
    'NO_PRENOTES',
    'A prenote is for an account that has Prenote Y in bank-accounts.csv, and has had none. To write a file again, use --copy.',
    others.map((named) => ({ place: `Employee ${named}`, message: 'No account waits for a prenote.' })),
  );
}
