import { by, defaulted, type FieldType, optional, types, Unreadable } from '@pecan/kernel';
import { masked } from '@pecan/ledger';
import { type Column, defineReport, printedCell } from '@pecan/reporting';
import { addressOf, staffColumns, staffParameters, StaffSelection } from '@pecan/staff';
import { COLUMNS, type RecordRow, recordRows } from '../fields';
import { trsRecords } from '../extracts';
import { type Address, addressIn, identityOf, isSame } from '../team-records';
import { correctionOf, monthRange } from './records.report';

/** The records of TRAQS, which TEAM's ED records replaced. */
const TITLES = {
  MD20: 'Demographics',
  MD25: 'Demographic Adjustment',
  MD30: 'Address',
  MD31: 'Supplemental Address',
  MD40: 'Contract and Position',
  MD45: 'Contract and Position Adjustment',
  MD90: 'Termination',
};
type Kind = keyof typeof TITLES;
const KINDS = Object.keys(TITLES) as Kind[];
const CHOICES: readonly (readonly Kind[])[] = [['MD20'], ['MD25'], ['MD30', 'MD31'], ['MD40'], ['MD45'], ['MD90']];
const named = types.listOf(types.explained(types.choice(KINDS), TITLES));

const included: FieldType<readonly Kind[]> = {
  hint: 'like MD20,MD90, or Y,N,N,N,N,Y',
  each: named.each,
  parse(given) {
    if (!/^[yn](\s*,\s*[yn])*$/i.test(given)) return named.parse(given);
    const flags = types.listOf(types.yesNo).parse(given);
    if (flags.length !== CHOICES.length || !flags.includes(true))
      throw new Unreadable(
        'is not six of Y and N with at least one Y, for MD20, MD25, MD30 with MD31, MD40, MD45 and MD90.',
      );
    return CHOICES.flatMap((kinds, at) => (flags[at] ? kinds : []));
  },
};

interface MemberRecord extends RecordRow {
  readonly kind: Kind;
  readonly contents: string;
}

function fieldsIn(row: RecordRow, names: RegExp): string {
  const said = (column: Column<RecordRow>): string[] => {
    const cell = column.value(row);
    return names.test(column.name) && cell !== undefined ? [`${column.name} ${printedCell(cell, column.type)}`] : [];
  };
  return COLUMNS.ED.flatMap(said).join('; ');
}

const lineOf = (address: Address): string => Object.values(addressOf(address)).filter(Boolean).join(', ');

function memberRecordsOf(row: RecordRow): MemberRecord[] {
  const { record, filedAs } = row;
  const as = (kind: Kind, contents: string): MemberRecord => ({ ...row, kind, contents });
  if (record.type !== 'ED20' && record.type !== 'ED25')
    return [
      as(
        record.type.replace('ED', 'MD') as Kind,
        fieldsIn(row, /^(?!Report|Record|SSN|Birth|Sex|\w+ Name|Generation)/),
      ),
    ];
  const was = record.type === 'ED25' ? record.was : undefined;
  const isNew = (part: typeof addressIn | typeof identityOf): boolean => !was || !isSame(part(was), part(filedAs));
  return [
    ...(isNew(identityOf)
      ? [as(was ? 'MD25' : 'MD20', fieldsIn(row, /^(New )?(Birth|Sex|\w+ Name|Generation)|New SSN/))]
      : []),
    ...(isNew(addressIn) ? [as('MD30', lineOf(filedAs))] : []),
    ...(isNew(addressIn) && record.alternate ? [as('MD31', lineOf(record.alternate))] : []),
  ];
}

const SORTS = { A: 'by name', N: 'by employee number', S: 'by the last four digits of the SSN' };
const staffIdOf = ({ filedAs: { ssn } }: RecordRow): string => (ssn ? masked(ssn) : '');

export const memberData = defineReport({
  code: 'HRS9800',
  title: 'Member Data (MD)',
  description: 'The extracted ED records under their older names, MD20 to MD90, for checking before they are submitted',
  needs: 'read pay',
  rowName: 'record',
  parameters: {
    fromMonth: optional('From Report Date', types.month),
    toMonth: optional('To Report Date', types.month),
    sort: defaulted('Sort', types.namedChoice(SORTS), 'A', types.choicesInWords(SORTS)),
    include: optional('Include Reports', included, `${types.choicesInWords(TITLES)}; blank is all`),
    employee: staffParameters.employee,
  },
  async rows(snapshot, { fromMonth, toMonth, sort, include = KINDS, employee }) {
    const filed = await snapshot.find(trsRecords, { file: 'ED', month: monthRange(fromMonth, toMonth), employee });
    const staff = await StaffSelection.ofEmployees(snapshot, employee, sort === 'N' ? 'E' : 'A');
    const rows = staff.arrange(recordRows(filed).flatMap(memberRecordsOf));
    const byKind = Map.groupBy(sort === 'S' ? rows.sort(by(staffIdOf)) : rows, ({ kind }) => kind);
    return KINDS.filter((kind) => include.includes(kind)).flatMap((kind) =>
      (byKind.get(kind) ?? []).map((row) => ({ ...row, group: `${TITLES[kind]} (${kind})` })),
    );
  },
  action: ({ employee, month }) => correctionOf(employee, month),
  columns: [
    ...staffColumns,
    { name: 'Staff ID', type: 'code', value: staffIdOf },
    { name: 'Report Month', type: 'code', value: ({ month }) => month },
    { name: 'Record', type: 'code', value: ({ kind }) => kind },
    { name: 'Sent As', type: 'code', value: ({ record }) => record.type },
    { name: 'Contents', type: 'text', value: ({ contents }) => contents },
  ],
  stacks: [['Employee Name'], ['Emp Nbr'], ['Staff ID'], ['Report Month'], ['Sent As'], ['Contents']],
});
