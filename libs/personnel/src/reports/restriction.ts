import { defaulted, optional, types, type Values } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { staffParameters } from '@pecan/staff';
import { loadPersonnelFiles, type PersonnelFile } from '../personnel-file';

const AUDIENCES = { L: 'local', P: 'public', N: 'none' };

export const personnelParameters = {
  ...staffParameters,
  schoolYear: optional('School Year', types.year, "of the jobs; blank is the district's"),
  restriction: defaulted(
    'Restriction',
    types.namedChoice(AUDIENCES),
    'N',
    `leaves out what employees have restricted: ${types.choicesInWords(AUDIENCES)}`,
  ),
};

const NO_ADDRESS = {
  ...{ address: undefined, city: undefined, state: undefined, zip: undefined },
  ...{ alternateAddress: undefined, alternateCity: undefined, alternateState: undefined, alternateZip: undefined },
};
const NO_PHONE = { homePhone: undefined, cellPhone: undefined };

/** It is taken out of the file, so that no column can forget. What is kept from colleagues is kept from the public. */
function restricted(file: PersonnelFile, audience: keyof typeof AUDIENCES): PersonnelFile {
  const { person, demographics: own } = file;
  if (!own || audience === 'N') return file;
  const asked = [own.localRestriction, audience === 'P' && own.publicRestriction];
  const hides = (what: 'Address' | 'Phone'): boolean => asked.includes(what) || asked.includes('Both');
  return {
    ...file,
    person: hides('Address') ? { ...person, ...NO_ADDRESS } : person,
    demographics: { ...own, ...(hides('Phone') && NO_PHONE), ...(hides('Address') && { homeEmail: undefined }) },
    emergencyContact: asked.some(Boolean) ? undefined : file.emergencyContact,
  };
}

export async function loadRestrictedFiles(
  snapshot: Snapshot,
  parameters: Values<typeof personnelParameters>,
): Promise<PersonnelFile[]> {
  return (await loadPersonnelFiles(snapshot, parameters)).map((file) => restricted(file, parameters.restriction));
}
