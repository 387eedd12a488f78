import { digitsOf, type Employer } from '@pecan/filings';
import type { Notice, Problem } from '@pecan/kernel';
import {
  type FieldValues,
  type FileFormat,
  type Layouts,
  type RecordFields,
  RecordWriter,
} from '@pecan/record-layouts';
import { placeOfEmployee } from '@pecan/staff';
import { type Box, boxName, employmentCodeOf, OVERTIME_SINCE, totalOf, type W2 } from './boxes';
import type { Submitter } from './employer';

const IN_RW: readonly Box[] = [
  ...(['wages', 'incomeTax', 'socialSecurityWages', 'socialSecurity', 'medicareWages', 'medicare'] as const),
  ...(['dependentCare', 'C', 'E', 'G', 'W', 'BB', 'DD'] as const),
];
const IN_RO: readonly Box[] = ['EE', 'TT'];

const texts = (...names: string[]): RecordFields => Object.fromEntries(names.map((name) => [name, 'text']));
const money = (boxes: readonly Box[]): RecordFields => Object.fromEntries(boxes.map((box) => [boxName(box), 'number']));
const ADDRESS = ['Location Address', 'Delivery Address', 'City', 'State', 'ZIP', 'ZIP Extension'];
const CONTACT = ['Contact Name', 'Contact Phone', 'Contact Ext', 'Contact Fax', 'Contact Email'];
const EMPLOYER = ['Federal ID', 'District Name', ...ADDRESS, ...CONTACT];
const COUNT = { Count: 'number' } as const;

const RECORDS = {
  RA: texts(...EMPLOYER, 'BSO User ID', 'Resubmission', 'WFID'),
  RE: { ...texts(...EMPLOYER, 'Kind of Employer', 'Employment Code', 'Third-Party Sick Pay'), 'Tax Year': 'number' },
  RW: {
    ...texts('SSN', 'First Name', 'Middle Name', 'Last Name', 'Suffix', ...ADDRESS),
    ...{ ...money(IN_RW), ...texts('Retirement Plan', 'Third-Party Sick Pay') },
  },
  'RO 2025': money(['EE']),
  RO: money(IN_RO),
  RT: { ...COUNT, ...money(IN_RW) },
  'RU 2025': { ...COUNT, ...money(['EE']) },
  RU: { ...COUNT, ...money(IN_RO) },
  RF: COUNT,
} satisfies Record<string, RecordFields>;

type RecordName = keyof typeof RECORDS;

export const EFW2: FileFormat<RecordName> = { name: 'EFW2', guide: "SSA's Publication 42-007", records: RECORDS };

/** The last tax year whose layout has been seen. */
export const LAYOUT_YEAR = 2026;
const ADDRESS_LINE = 22;

/** A street too long for its line goes on in the one for a suite: from the unit if it names one, else at a space. */
function addressFields({
  address = '',
  city,
  state,
  zip = '',
}: Pick<W2, 'address' | 'city' | 'state' | 'zip'>): FieldValues {
  const fits = (at: number): boolean => at > 0 && at <= ADDRESS_LINE && address.length - at - 1 <= ADDRESS_LINE;
  const breaks = [address.search(/ (apt|ste|suite|unit|lot|bldg)\b| #/i), address.lastIndexOf(' ', ADDRESS_LINE)];
  const at = (address.length > ADDRESS_LINE ? breaks.find(fits) : undefined) ?? address.length;
  return {
    ...{ 'Delivery Address': address.slice(0, at).replace(/,$/, ''), 'Location Address': address.slice(at + 1) },
    ...{ City: city, State: state, ZIP: zip.slice(0, 5), 'ZIP Extension': zip.slice(5).replace('-', '') },
  };
}

const flag = (isSet?: boolean): string => (isSet ? '1' : '0');

function moneyFields(forms: readonly W2[], boxes: readonly Box[]): Record<string, number> {
  return Object.fromEntries(boxes.map((box) => [boxName(box), totalOf(forms, box)]));
}

const needsRo = ({ boxes }: W2): boolean => IN_RO.some((box) => boxes[box]);

function addEmployee(writer: RecordWriter<RecordName>, w2: W2, ssn: string | undefined): void {
  const values = Object.assign(moneyFields([w2], IN_RW), addressFields(w2), {
    ...{ SSN: ssn, 'First Name': w2.firstName, 'Middle Name': w2.middleName, 'Last Name': w2.lastName },
    ...{ Suffix: w2.generation, 'Retirement Plan': flag(w2.retirementPlan), 'Third-Party Sick Pay': flag(w2.sickPay) },
  });
  writer.add('RW', values, placeOfEmployee(w2));
  if (needsRo(w2))
    writer.add(w2.year < OVERTIME_SINCE ? 'RO 2025' : 'RO', moneyFields([w2], IN_RO), placeOfEmployee(w2));
}

/** What of these W-2s the file could not hold. It needs no key, so a report can ask. */
export function misfitsIn(forms: readonly W2[], layouts: Layouts): Problem[] {
  const writer = new RecordWriter(EFW2, layouts);
  for (const w2 of forms) addEmployee(writer, w2, undefined);
  return writer.refusals();
}

export interface Efw2 {
  readonly year: number;
  readonly employer: Employer;
  readonly submitter: Submitter;
  readonly forms: readonly W2[];
  /** In the clear, by employee. Someone who has none is written with zeros, as SSA asks. */
  readonly ssns: ReadonlyMap<string, string>;
  readonly layouts: Layouts;
}

/** `problems` stop the file, along with any value that does not fit. */
export function efw2File(contents: Efw2, problems: readonly Problem[] = []): { file: Uint8Array; notices: Notice[] } {
  const { year, employer, submitter, forms, ssns, layouts } = contents;
  const writer = new RecordWriter(EFW2, layouts);
  for (const { place, message } of problems) writer.refuse(place, message);
  const district = {
    ...{ 'Federal ID': digitsOf(employer.federalId), 'District Name': employer.name, ...addressFields(employer) },
    ...{
      'Contact Name': submitter.contact,
      'Contact Phone': digitsOf(submitter.phone),
      'Contact Fax': digitsOf(submitter.fax),
    },
    ...{ 'Contact Ext': submitter.extension, 'Contact Email': submitter.email },
  };
  const place = 'The district and W-2 options';
  const { userId, wfid, kind } = submitter;
  writer.add('RA', { ...district, 'BSO User ID': userId, Resubmission: flag(Boolean(wfid)), WFID: wfid }, place);
  const groups = Map.groupBy(forms, employmentCodeOf);
  for (const code of ['R', 'Q'] as const) {
    const own = groups.get(code);
    if (!own) continue;
    const facts = { 'Tax Year': year, 'Kind of Employer': kind, 'Employment Code': code };
    writer.add('RE', { ...district, ...facts, 'Third-Party Sick Pay': flag(own.some((w2) => w2.sickPay)) }, place);
    for (const w2 of own) addEmployee(writer, w2, ssns.get(w2.employee));
    const totals = `The totals of employment code ${code}`;
    // Once a form is refused, its totals would only repeat the problem.
    const sums = (boxes: readonly Box[]): FieldValues => (writer.refusals().length > 0 ? {} : moneyFields(own, boxes));
    writer.add('RT', { Count: own.length, ...sums(IN_RW) }, totals);
    const Count = own.filter(needsRo).length;
    if (Count > 0) writer.add(year < OVERTIME_SINCE ? 'RU 2025' : 'RU', { Count, ...sums(IN_RO) }, totals);
  }
  writer.add('RF', { Count: forms.length }, 'The final record');
  return { file: writer.finish(), notices: writer.notices() };
}
