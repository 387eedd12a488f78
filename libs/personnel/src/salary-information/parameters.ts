import { defaulted, type FieldType, optional, types, Unreadable, type Values } from '@pecan/kernel';
import { staffParameters } from '@pecan/staff';

/** In the order of ASCENDER's list of ten. */
const SECTIONS = [
  ...['Emergency Contact', 'Job', 'Budget', 'Salary', 'Miscellaneous Pay'],
  ...['XTRA Duty', 'Deduction', 'Leave', 'Specialty Area', 'Bank'],
] as const;

export type Section = (typeof SECTIONS)[number];

const section = types.choice(SECTIONS, {
  ...{ emergency: 'Emergency Contact', jobs: 'Job', misc: 'Miscellaneous Pay', 'extra duty': 'XTRA Duty' },
  ...{ deductions: 'Deduction', specialty: 'Specialty Area' },
});

const sections: FieldType<readonly Section[]> = {
  hint: `${SECTIONS.join('|')},...`,
  each: types.choice([...SECTIONS, 'None']),
  show: (chosen) => chosen.join(', ') || 'None',
  parse(given) {
    const items = given.split(',').flatMap((item) => (/^\s*none\s*$/i.test(item) ? [] : item.trim()));
    if (items.length === 0) return [];
    if (!items.every((item) => /^[YN]$/i.test(item))) return items.map((item) => section.parse(item));
    if (items.length !== SECTIONS.length)
      throw new Unreadable(`does not have ten answers. Give Y or N for each of ${SECTIONS.join(', ')}.`);
    return SECTIONS.filter((_, at) => items[at]?.toUpperCase() === 'Y');
  },
};

export const sheetParameters = {
  ...staffParameters,
  schoolYear: optional('School Year', types.year, "of the jobs and extra duty; blank is the district's"),
  sections: optional(
    'Include Reports',
    sections,
    'blank is all, and None leaves only the personal part; a Y or N for each of the ten also does',
  ),
  includeSsn: defaulted('Include SSN', types.yesNo, false, 'its last four digits'),
  includeDays: defaulted('Include Days Employed', types.yesNo, true, 'and the days in the contract'),
  signature: defaulted(
    'Signature Statement',
    types.choice(['New', 'Original', 'None'], { 1: 'New', 2: 'Original', 3: 'None' }),
    'Original',
  ),
  newStatement: optional('New Signature Statement', types.text(1000), 'printed only with Signature Statement New'),
};

export type SheetParameters = Values<typeof sheetParameters>;

export const includes = ({ sections: chosen }: SheetParameters, wanted: Section): boolean =>
  chosen?.includes(wanted) ?? true;
