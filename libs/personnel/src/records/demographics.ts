import { optional, required, types } from '@pecan/kernel';
import { defineTable, type RecordOf } from '@pecan/records';
import { employeeColumn } from '@pecan/staff';
import { extension, ofEmployee, phone } from './columns';

const { text, choice } = types;

const restriction = choice(['Address', 'Phone', 'Both']);
const RACES = {
  I: 'American Indian or Alaska Native',
  A: 'Asian',
  B: 'Black or African American',
  P: 'Native Hawaiian or other Pacific Islander',
  W: 'White',
};

export const demographics = defineTable({
  name: 'demographics',
  noun: 'demographic record',
  columns: {
    employee: employeeColumn,
    formerName: optional('Former Name', text(60)),
    homePhone: optional('Home Phone', phone),
    cellPhone: optional('Cell Phone', phone),
    workPhone: optional('Work Phone', phone),
    workExtension: optional('Work Ext', extension),
    homeEmail: optional('Home Email', types.email),
    hispanic: optional('Hispanic/Latino', types.yesNo),
    races: optional(
      'Race',
      types.listOf(types.explained(choice(Object.keys(RACES)), RACES)),
      `one or more of ${types.choicesInWords(RACES)}`,
    ),
    localRestriction: optional('Local Restriction', restriction, 'what is left off lists for use in the district'),
    publicRestriction: optional('Public Restriction', restriction, 'what is also left off lists for the public'),
  },
  key: ['employee'],
  ...ofEmployee,
});

export type Demographics = RecordOf<typeof demographics>;

export const emergencyContacts = defineTable({
  name: 'emergency-contacts',
  noun: 'emergency contact',
  columns: {
    employee: employeeColumn,
    name: required('Contact Name', text(60)),
    relationship: optional('Relationship', text(30)),
    phone: optional('Contact Phone', phone),
    extension: optional('Contact Ext', extension),
    notes: optional('Notes', text(200)),
  },
  key: ['employee'],
  ...ofEmployee,
});
