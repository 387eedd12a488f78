import { type District, loadDistrict } from '@pecan/district';
import {
  counted,
  groupBy,
  indexBy,
  localClock,
  plainMoney,
  present,
  printedMoney,
  Refusal,
  sumOf,
  warning,
} from '@pecan/kernel';
import { defineCommand, type Sources } from '@pecan/ledger';
import { employees } from '@pecan/staff';
import { lastOfTheirLine, paychecks } from '../paycheck';
import { type PayrollKey, payrollName, payrolls } from '../payroll';
import { PayrollCommand } from '../payroll-input';
import { loadPayDate } from '../run/load-setting';
import { type BankFile, BankFileMade, bankFiles, fileHolding, type Originator, withdrawnWarning } from './bank-file';
import { type Credit, nachaFile } from './nacha';

export class MakeBankFile extends PayrollCommand {}

const MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

export const makeBankFile = defineCommand({
  name: 'payroll ach',
  description: 'Write the NACHA file of the deposits that are in no file yet, or else a copy of the last file',
  input: MakeBankFile,
  makesFile: true,

  async load(command, sources) {
    const { snapshot } = sources;
    const { payDate, frequency } = command;
    await loadPayDate(snapshot, command);
    if ((await snapshot.find(payrolls, { payDate, frequency })).length === 0) {
      throw new Refusal('NOT_POSTED', `The ${payrollName(command)} is not posted. Post it first.`);
    }
    const files = await snapshot.find(bankFiles);
    const own = files.filter((file) => file.payDate === payDate && file.frequency === frequency);
    const unsent = await unsentAsOf(snapshot.commit, command, sources);
    const last = unsent.length === 0 ? own.findLast((file) => !file.withdrawn) : undefined;
    const credits = last ? await unsentAsOf(last.commit - 1, command, sources) : unsent;
    return { district: await loadDistrict(snapshot), files, own, last, credits };
  },

  decide({ district, files, own, last, credits }, command, { commit, time, today }) {
    const contents = `${counted(credits.length, 'deposit')}, ${printedMoney(sumOf(credits, (credit) => credit.cents))}`;
    if (last) {
      const notices = [
        warning(
          'BANK_FILE_COPY',
          'Every deposit is in a file already. Send this copy only if the bank never got the first.',
        ),
      ];
      return {
        summary: `Copy of the bank file of commit ${last.commit}: ${contents}`,
        events: [],
        notices,
        file: nachaFile(last, credits),
      };
    }
    if (credits.length === 0)
      throw new Refusal(
        'NO_DEPOSITS',
        `Nobody in the ${payrollName(command)} is paid by deposit, so it needs no bank file.`,
      );
    const modifier = MODIFIERS[files.filter((file) => file.createdOn === today).length];
    if (!modifier)
      throw new Refusal(
        'TOO_MANY_BANK_FILES',
        `A bank tells only ${MODIFIERS.length} files a day apart. Make this one tomorrow.`,
      );
    const made: BankFile = {
      payDate: command.payDate,
      frequency: command.frequency,
      commit,
      createdOn: today,
      createdAt: localClock(time),
      modifier,
      originator: originatorOf(district),
      deposits: credits.length,
      cents: sumOf(credits, (credit) => credit.cents),
    };
    const earlier = own.findLast((file) => !file.withdrawn);
    const notices = [
      ...own.filter((file) => file.withdrawn).map(withdrawnWarning),
      ...(earlier
        ? [
            warning(
              'BANK_FILE_ADDS',
              `This file holds only what was posted after the bank file of commit ${earlier.commit}. The bank needs both.`,
            ),
          ]
        : []),
    ];
    return {
      summary: `Bank file for the ${payrollName(command)}: ${contents}`,
      events: [BankFileMade.of(made)],
      notices,
      file: nachaFile(made, credits),
    };
  },

  describe(events) {
    const [made] = BankFileMade.in(events);
    return made ? { deposits: made.deposits, total: plainMoney(made.cents), fileModifier: made.modifier } : {};
  },
});

async function unsentAsOf(commit: number, { payDate, frequency }: PayrollKey, sources: Sources): Promise<Credit[]> {
  const snapshot = sources.snapshot.asOf(commit);
  const files = await snapshot.find(bankFiles, { payDate, frequency });
  const staff = indexBy(await snapshot.find(employees), (person) => person.employee);
  const histories = groupBy(await snapshot.find(paychecks, { payDate, frequency }), (check) => check.employee);
  return [...histories.values()]
    .flatMap((history) => lastOfTheirLine(history, 'standing'))
    .filter((check) => !fileHolding(check, files))
    .flatMap(({ employee, deposits = [] }) => {
      const { lastName, firstName } = present(staff.get(employee), `employee ${employee}`);
      const name = `${lastName} ${firstName}`;
      return deposits.map(({ routing, number, type, cents }) => ({
        employee,
        name,
        routing,
        account: sources.vault().open(number),
        type,
        cents,
      }));
    });
}

function originatorOf({ name, federalId, achCompanyId, achOrigin, bankName, bankRouting }: District): Originator {
  const companyId = achCompanyId ?? (federalId && `1${federalId.replace('-', '')}`);
  if (companyId && bankName && bankRouting)
    return { name, companyId, origin: achOrigin ?? companyId, bankName, bankRouting };
  const problems = Object.entries({ 'Federal ID': companyId, 'Bank Name': bankName, 'Bank Routing Nbr': bankRouting })
    .filter(([, value]) => !value)
    .map(([place]) => ({ place, message: 'Import this option in district.csv.' }));
  throw new Refusal('BANK_OPTIONS_MISSING', "A bank file needs more of the district's options.", problems);
}
