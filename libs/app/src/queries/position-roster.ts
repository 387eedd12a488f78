import { defaulted, optional, types } from '@pecan/kernel';
import { defineQuery } from '@pecan/ledger';
import { chosenSeats, isVacant, seatParameters, standingsOf, yearOrDistricts } from '@pecan/positions';
import { employeeNumber, nameOf } from '@pecan/staff';
import { pageOf, pagingParameters } from './paging';

export const rosterSelection = { ...seatParameters, vacant: defaulted('Only Vacant', types.yesNo, false) };

export const positionRoster = defineQuery({
  name: 'roster',
  description: "A year's billets, each with its occupant and their salary",
  needs: 'read finance',
  parameters: { ...rosterSelection, employee: optional('Employee', employeeNumber), ...pagingParameters },
  async answer({ snapshot }, asked) {
    const seats = (await chosenSeats(snapshot, asked))
      .filter((seat) => !asked.vacant || isVacant(seat))
      .filter(({ holders }) => !asked.employee || holders.some(({ person }) => person.employee === asked.employee));
    const page = pageOf(seats, asked);
    const items = (await standingsOf(snapshot, page.items)).map(
      ({ position, billet, state, person, occupant, salary }) => ({
        ...{ position: position.position, title: position.title, billet: billet.billet, campus: billet.campus, state },
        ...{ employee: person?.employee, name: person && nameOf(person), primary: occupant?.primary },
        ...{ budgeted: billet.budgeted, salary },
      }),
    );
    return { ...page, items, schoolYear: await yearOrDistricts(snapshot, asked.schoolYear) };
  },
});
