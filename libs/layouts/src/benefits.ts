import { type DeductionCode, deductionCodes } from '@pecan/district';
import type { Entry, Line } from '@pecan/importing';
import { indexBy, plainMoney, printedDate, quoted, required, types } from '@pecan/kernel';
import type { Sources } from '@pecan/ledger';
import { type Deduction, deductions, type Employee, employees, OPEN_ENDED } from '@pecan/staff';

const SSN = required('SSN', types.ssn);
const EXTRACT_CODE = required('Extract Deduction Code', types.text(20));
const AMOUNTS = [required('Employee Amount', types.money), required('Employer Amount', types.money)] as const;
const CAFETERIA = required('Cafeteria Plan', types.yesNo);

/** The five fields that both of the administrator's files begin with, by the column that each decides. */
export const BENEFIT_LABELS = {
  ...{ employee: SSN.label, code: EXTRACT_CODE.label },
  ...{ amount: AMOUNTS[0].label, employerAmount: AMOUNTS[1].label, cafeteria: CAFETERIA.label },
};

export const heldKey = ({ employee, code }: Entry): string => [employee, code].join('/');

// A spreadsheet drops the zeros of a code that is all digits.
const plainCode = (code: string): string => code.toUpperCase().replace(/^0+(?=\d+$)/, '');

/** The district's staff and deductions, as the benefits administrator knows them: by SSN and extract code. */
export class Benefits {
  private constructor(
    private readonly sources: Sources,
    private readonly bySsn: ReadonlyMap<string | undefined, Employee>,
    private readonly codes: ReadonlyMap<string, readonly DeductionCode[]>,
    /** The deductions whose code has an extract code. */
    readonly held: ReadonlyMap<string, Deduction>,
  ) {}

  /** With a frequency, nobody else is known. */
  static async load(sources: Sources, frequency: number | undefined): Promise<Benefits> {
    const { snapshot } = sources;
    const staff = await snapshot.find(employees, { frequency });
    const known = new Set(staff.map(({ employee }) => employee));
    const codes = (await snapshot.find(deductionCodes)).filter(({ extractCode }) => extractCode);
    const held = await snapshot.find(deductions, { code: codes.map(({ code }) => code) });
    return new Benefits(
      sources,
      indexBy(staff, ({ ssn }) => ssn),
      Map.groupBy(codes, ({ extractCode = '' }) => plainCode(extractCode)),
      indexBy(
        held.filter(({ employee }) => known.has(employee)),
        ({ employee, code }) => heldKey({ employee, code }),
      ),
    );
  }

  /** One SSN always seals to one text, so none is opened. No message repeats it, not even in part. */
  employeeOf(line: Line, among: string): Employee {
    const sealed = this.sources.vault().seal(line.read(SSN, line.row.cells[0]));
    return (
      this.bySsn.get(sealed) ??
      line.refuse(SSN.label, `No employee${among} has this SSN. Correct it, or add it to the employee's record.`)
    );
  }

  /** Where deduction codes share an extract code, it is the one that the employee has. */
  codeOf(line: Line, employee: string): string {
    const extractCode = line.read(EXTRACT_CODE, line.row.cells[1]);
    const codes = (this.codes.get(plainCode(extractCode)) ?? []).map(({ code }) => code);
    const own = codes.filter((code) => this.held.has(heldKey({ employee, code })));
    const [code, another] = own.length > 0 ? own : codes;
    if (code && !another) return code;
    const message = code
      ? `Deduction codes ${codes.join(' and ')} all have this extract code. Give each its own`
      : `No deduction code has the extract code ${quoted(extractCode)}. Correct it, or give it to one`;
    return line.refuse(EXTRACT_CODE.label, `${message} in deduction-codes.csv.`);
  }

  /** What a line adds or changes. The deduction's other columns stay as they are. */
  electionOf(line: Line, key: Entry): Entry {
    const { cells, areNumbers } = line.row;
    const [amount, employerAmount] = AMOUNTS.map((field, at) => {
      const text = cells[at + 2] ?? '';
      const cents = line.read(field, text);
      if (cents !== 0 && !text.includes('.') && !areNumbers?.[at + 2])
        line.refuse(
          field.label,
          `${quoted(text)} has no decimal point, so it could be dollars or cents. Write it like 22.00.`,
        );
      return plainMoney(cents);
    });
    const cafeteria = line.read(CAFETERIA, cells[4]) ? 'Y' : 'N';
    this.noticeEnd(line, this.held.get(heldKey(key)));
    return { ...key, amount, employerAmount, cafeteria };
  }

  private noticeEnd(line: Line, held: Deduction | undefined): void {
    if (!held || (held.payments === OPEN_ENDED && !held.endDate)) return;
    const end = held.endDate ? `on ${printedDate(held.endDate)}` : 'with its Remaining Payments';
    const message = `Deduction ${held.code} ends ${end}, and this file does not change that. Check that it should.`;
    line.warn('DEDUCTION_ENDS', message, held.employee);
  }
}
