import { frequency as frequencyType } from '@pecan/district';
import { asImport, type Drafted, type Entry, type Importer, Rows, transcribe } from '@pecan/importing';
import { counted, type Notice, optional, present, required, shown, types, warning } from '@pecan/kernel';
import { type CommandDefinition, Input, type Upload } from '@pecan/ledger';
import { type Deduction, deductions } from '@pecan/staff';
import { BENEFIT_LABELS, Benefits, heldKey } from './benefits';
import { fieldsOf, LayoutFiles } from './layout-input';

abstract class BenefitsFiles extends LayoutFiles {
  @Input(optional('Frequency', frequencyType, "only that frequency's employees; blank is the whole district"))
  readonly frequency?: number;
}

class ImportAnnualBenefits extends BenefitsFiles {}
class ImportBenefitChanges extends BenefitsFiles {}

const STATUS = required('Change Status', types.choice(['C', 'D']));
const FREQUENCY = required('Frequency', frequencyType);
const FIELDS = Object.values(BENEFIT_LABELS);
const NEEDS = `change ${deductions.topic}` as const;

const among = (frequency: number | undefined): string => (frequency ? ` of frequency ${frequency}` : '');

function deletionOf(held: Deduction, why: string): Notice {
  const [own, districts] = (['amount', 'employerAmount'] as const).map((field) =>
    shown(present(deductions.columns[field], field), held[field]),
  );
  const message = `Deduction ${held.code} (${own}, and ${districts} from the district) is deleted, ${why}.`;
  return warning('DEDUCTION_DELETED', message, held.employee);
}

function drafted(what: string, files: Upload[], listed: number, deleted: Notice[]): Drafted {
  const summary = `Import of ${what}: ${counted(listed, 'deduction')} listed, ${counted(deleted.length, 'deduction')} deleted`;
  return { files, summary, notices: deleted };
}

export function importAnnualBenefits(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'benefits import-annual',
    description:
      "Replace the deductions that have an extract code with the benefits administrator's annual file; any that it leaves out is deleted",
    input: ImportAnnualBenefits,
    needs: NEEDS,
    async draft({ files, frequency }, sources) {
      const benefits = await Benefits.load(sources, frequency);
      const { file, entries } = await transcribe(files, {
        ...{ table: deductions, labels: BENEFIT_LABELS },
        entryOf(line) {
          fieldsOf(line, FIELDS);
          const { employee } = benefits.employeeOf(line, among(frequency));
          return benefits.electionOf(line, { employee, code: benefits.codeOf(line, employee) });
        },
      });
      const listed = new Set(entries.map(heldKey));
      const leftOut = [...benefits.held].flatMap(([key, held]) => (listed.has(key) ? [] : held));
      const removals = new Rows('A deduction that the file leaves out');
      for (const held of leftOut) removals.remove(deductions, held);
      const deleted = leftOut.map((held) => deletionOf(held, 'since the annual file leaves it out'));
      return drafted('annual benefits', [file, removals], entries.length, deleted);
    },
  });
}

export function importBenefitChanges(importer: Importer): CommandDefinition {
  return asImport(importer, {
    name: 'benefits import-changes',
    description: "Add, change and delete deductions from the benefits administrator's file of changes",
    input: ImportBenefitChanges,
    needs: NEEDS,
    async draft({ files, frequency }, sources) {
      const benefits = await Benefits.load(sources, frequency);
      const deleted: Notice[] = [];
      const { file, entries } = await transcribe(files, {
        ...{ table: deductions, labels: { ...BENEFIT_LABELS, remove: STATUS.label } },
        entryOf(line): Entry {
          const [status, paidBy] = fieldsOf(line, [...FIELDS, STATUS.label, FREQUENCY.label]).slice(FIELDS.length);
          const { employee, frequency: own } = benefits.employeeOf(line, among(frequency));
          if (line.read(FREQUENCY, paidBy) !== own)
            line.refuse(
              FREQUENCY.label,
              `Employee ${employee} is paid by frequency ${own}, so the amount may be for another kind of paycheck. Correct the line.`,
            );
          const key = { employee, code: benefits.codeOf(line, employee) };
          if (line.read(STATUS, status) === 'C') return benefits.electionOf(line, key);
          const held = benefits.held.get(heldKey(key));
          if (held) deleted.push(deletionOf(held, `by line ${line.row.number} of ${line.source}`));
          else line.warn('NOTHING_TO_DELETE', `The employee has no deduction ${key.code}.`, employee);
          return { ...key, remove: 'Y' };
        },
      });
      return drafted('benefit changes', [file], entries.filter(({ remove }) => !remove).length, deleted);
    },
  });
}
