import { extraDutyCode } from '@pecan/district';
import { defaulted, type Field, type FieldType, optional, types, Unreadable, type Values } from '@pecan/kernel';
import { billetNumber, positionNumber } from '@pecan/positions';
import { staffFilter } from '@pecan/staff';

export interface Seat {
  readonly position: string;
  readonly billet?: number;
}

const seat: FieldType<Seat> = {
  hint: 'position/billet',
  show: ({ position, billet }) => `${position}/${billet}`,
  parse(text) {
    const [position = '', billet, more] = text.split('/');
    if (billet === undefined || more !== undefined)
      throw new Unreadable('is not a position and a billet. Write PRIN/1.');
    return { position: positionNumber.parse(position), billet: billetNumber.parse(billet) };
  },
};

const codeFor = (type: string): Field<string | undefined> =>
  optional(`${type}-Type Code`, extraDutyCode, `the extra duty code that pays retro on type ${type} extra duty`);

/** The command and its five reports take the same selections. */
export const retroParameters = {
  ...staffFilter,
  firstPayDate: optional('First Pay Date', types.date, "the first to be made up; blank is the school year's first"),
  newRates: defaulted(
    'New Rates',
    types.choice(['On File', 'Positions', 'Forecast']),
    'On File',
    'where the raise is; Positions and Forecast also put it on the jobs',
  ),
  includeExtraDuty: defaulted('Include Extra Duty', types.yesNo, false, 'also make up recurring extra duty'),
  extraDuty: optional('Extra Duty Codes', types.listOf(extraDutyCode), 'with Include Extra Duty; blank is all'),
  position: optional('Positions', types.listOf(positionNumber), 'with all their billets; blank is all'),
  billet: optional('Billets', types.listOf(seat)),
  supplement: optional('Supplement Positions', types.listOf(positionNumber), 'these need no Include Extra Duty'),
  supplementBillet: optional('Supplement Billets', types.listOf(seat)),
  retroCode: optional('Retro Code', extraDutyCode, 'the extra duty code that pays retro on jobs and type G extra duty'),
  sTypeCode: codeFor('S'),
  bTypeCode: codeFor('B'),
  tTypeCode: codeFor('T'),
  payDate: optional('Pay Date', types.date, 'for the transmittals; blank is the next regular one'),
  validateAccounts: defaulted('Validate Accounts', types.yesNo, true, 'leave out whoever has an inactive account'),
};

export type RetroParameters = Values<typeof retroParameters>;

/** The selection that names the code for each type of extra duty. Jobs go with type G. */
export const CODE_FIELDS = { G: 'retroCode', S: 'sTypeCode', B: 'bTypeCode', T: 'tTypeCode' } as const;
export type DutyType = keyof typeof CODE_FIELDS;
