import { optional, types } from '@pecan/kernel';
import { responsibilities } from '@pecan/personnel';
import { keyText } from '@pecan/read-store';
import { forNewYear, refuseInput } from '../inputs';
import { withoutLeavers } from '../leavers';
import { defineMassUpdate } from '../mass-update';

export const carryResponsibilities = defineMassUpdate({
  name: 'responsibilities',
  title: 'Carry responsibilities forward',
  description: "Copy a group's responsibilities that have not ended into a new school year",
  inputs: { ...forNewYear, fromYear: optional('From School Year', types.year, 'blank is the year before') },
  async work({ schoolYear, fromYear = schoolYear - 1 }, scope, changes) {
    const { snapshot, employee } = scope;
    if (fromYear >= schoolYear)
      refuseInput('From School Year', 'It is not before the School Year. Give an earlier one.');
    const all = await snapshot.find(responsibilities, { employee, schoolYear: [fromYear, schoolYear] });
    const onFile = new Set(all.map((row) => keyText(responsibilities.keyOf(row))));
    const held = Map.groupBy(all, (row) => row.employee);
    // The earliest contracts of a school year begin in July.
    const goesOn = (lastDay?: string): boolean => lastDay === undefined || lastDay >= `${schoolYear - 1}-07-01`;
    for (const { person } of withoutLeavers(scope, changes)) {
      for (const row of held.get(person.employee) ?? []) {
        const carried = { ...row, schoolYear };
        if (goesOn(row.endDate) && !onFile.has(keyText(responsibilities.keyOf(carried))))
          changes.save(person, responsibilities, undefined, carried);
      }
    }
  },
});
