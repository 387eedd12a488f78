import { alreadyFiled, copyField, copyWarning, filedOnField, filedOnOf } from '@pecan/filings';
import {
  counted,
  daysOfQuarter,
  type DecimalText,
  defaulted,
  invalidInput,
  type IsoDate,
  printedMoney,
  type Quarter,
  Refusal,
  required,
  types,
  warning,
} from '@pecan/kernel';
import { type Decision, defineCommand, Input, LedgerCommand, type Occasion, type Sources } from '@pecan/ledger';
import {
  describeFiling,
  type FiledLine,
  type Filing,
  stillWithTwc,
  totalsOf,
  twcFilings,
  twcLines,
  TwcReportFiled,
  TwcWagesReported,
} from './filing';
import { icesaFile, loadParticulars, type Particulars } from './icesa';
import { loadRate, rateField, rateInWords } from './quarter';
import { loadWageList } from './wage-list';
import { type Doubts, filingWarnings, lacksOpeningWages, loadBaseUnknown, loadUnposted } from './warnings';

export class FileQuarter extends LedgerCommand {
  @Input(required('Quarter', types.quarter))
  readonly quarter!: Quarter;

  @Input(filedOnField)
  readonly filedOn?: IsoDate;

  @Input(rateField)
  readonly rate?: DecimalText;

  @Input(defaulted('Zero Report', types.yesNo, false, 'report a quarter in which nobody was paid'))
  readonly zeroReport!: boolean;

  @Input(copyField)
  readonly copy?: number;
}

interface Copying {
  readonly filing: Filing;
  readonly lines: readonly FiledLine[];
  readonly particulars: Particulars;
}

interface Reporting extends Doubts {
  readonly rate: DecimalText;
  readonly withdrawn: readonly Filing[];
}

export const fileQuarter = defineCommand({
  name: 'twc file',
  description: "Write a quarter's ICESA file for the Texas Workforce Commission, and record it as filed",
  input: FileQuarter,
  needs: 'post',
  makesFile: true,

  async load(command, sources): Promise<Copying | Reporting> {
    const { snapshot } = sources;
    const { quarter } = command;
    const filings = await snapshot.find(twcFilings, { quarter });
    const filed = filings.find(({ kind, withdrawn }) => kind === 'Report' && !withdrawn);
    if (command.copy) return loadCopy(command, filed, sources);
    if (filed) throw alreadyFiled(`The TWC report of ${quarter}`, filed, { correctWith: 'twc adjust', hasFile: true });
    const list = await loadWageList(snapshot, quarter);
    return {
      ...{ list, withdrawn: filings, particulars: await loadParticulars(sources) },
      rate: command.rate ?? (await loadRate(snapshot, quarter)),
      unposted: await loadUnposted(snapshot, quarter),
      lacksOpening: await lacksOpeningWages(snapshot, quarter, list),
      baseUnknown: await loadBaseUnknown(snapshot, quarter),
    };
  },

  decide: (state, command, occasion) => ('filing' in state ? copied(state) : filed(state, command, occasion)),
  describe: describeFiling,
});

async function loadCopy(command: FileQuarter, filing: Filing | undefined, sources: Sources): Promise<Copying> {
  const { quarter, copy: commit } = command;
  if (!filing || filing.commit !== commit)
    throw new Refusal(
      'UNKNOWN_COMMIT',
      `Commit ${commit ?? ''} is no TWC report of ${quarter}. See report twc-filings.`,
    );
  if ((command.rate ?? filing.rate) !== filing.rate)
    throw invalidInput([
      { place: 'Rate', message: 'A copy cannot differ from its file. For a new rate, use twc adjust.' },
    ]);
  const lines = await sources.snapshot.find(twcLines, { quarter, commit });
  return { filing, lines, particulars: await loadParticulars(sources, commit) };
}

const contentsOf = ({ employees, wages, rate, tax }: Filing): string =>
  `${counted(employees, 'employee')}, wages ${printedMoney(wages)}, ${rateInWords(rate)}${rate === '0' ? '' : ` ${printedMoney(tax)}`}`;

const fingerprintOf = (file: Uint8Array, { vault }: Particulars): string =>
  vault.fingerprint(Buffer.from(file).toString('latin1'));

function copied({ filing, lines, particulars }: Copying): Decision {
  const { file } = icesaFile(filing, lines, particulars);
  const differs = 'The figures are as filed, but this release of Pecan lays the file out otherwise than the first.';
  return {
    summary: `Copy of the TWC file of commit ${filing.commit}: ${contentsOf(filing)}`,
    events: [],
    notices: [
      copyWarning('TWC'),
      ...(fingerprintOf(file, particulars) === filing.fingerprint ? [] : [warning('COPY_DIFFERS', differs)]),
    ],
    file,
  };
}

function filed(state: Reporting, command: FileQuarter, { commit, today }: Occasion): Decision {
  const { list, rate, particulars } = state;
  const { quarter, zeroReport } = command;
  const filedOn = filedOnOf(command.filedOn, today, daysOfQuarter(quarter).first);
  const filing: Filing = { quarter, commit, kind: 'Report', filedOn, ...totalsOf(list, rate) };
  if (filing.employees === 0 && !zeroReport)
    throw new Refusal('NO_WAGES', `Nobody has covered wages in ${quarter}. Check the quarter, or add --zero-report.`);
  if (filing.employees > 0 && zeroReport)
    throw invalidInput([{ place: 'Zero Report', message: `${quarter} has wages. Leave this out.` }]);
  const lines = list
    .filter(({ wages, months }) => wages !== 0 || months.includes('1'))
    .map(({ employee, wages, taxable, months }) => {
      const ssn = particulars.people.get(employee)?.ssn;
      return { quarter, employee, commit, wages, taxable, months, ssn };
    });
  const { file, notices } = icesaFile(filing, lines, particulars);
  return {
    summary: `TWC report of ${quarter}: ${contentsOf(filing)}`,
    events: [
      TwcReportFiled.of({ ...filing, fingerprint: fingerprintOf(file, particulars) }),
      ...lines.map((line) => TwcWagesReported.of(line)),
    ],
    notices: [...state.withdrawn.map(stillWithTwc), ...filingWarnings(filing, state), ...notices],
    file,
  };
}
