import { addTo, by, fundOf, optional, plusDays, types } from '@pecan/kernel';
import { defineReport } from '@pecan/reporting';
import { distribute, nameOf } from '@pecan/staff';
import { sharesInWords } from '../differences';
import { isVacant, type Seat } from '../roster';
import { standingsOf } from '../standings';
import { billetStatus } from '../tables';
import { freedAfter } from '../tenure';
import { aboutYear, chosenSeats, seatColumns, seatParameters } from './shared';

export const positionListing = defineReport({
  code: 'positions',
  title: 'Position Listing',
  description: 'Each billet with its occupant, and its budget beside their salary',
  needs: 'read finance',
  rowName: 'billet',
  parameters: { ...seatParameters, status: optional('Status', billetStatus) },
  about: aboutYear,
  async rows(snapshot, asked) {
    const seats = (await chosenSeats(snapshot, asked)).filter(
      ({ billet: { status } }) => (asked.status ?? status) === status,
    );
    return (await standingsOf(snapshot, seats)).map((row) => ({
      ...row,
      group: `${row.position.position} ${row.position.title}`,
    }));
  },
  identity: ['Position', 'Billet'],
  columns: [
    ...seatColumns,
    { name: 'Status', type: 'code', value: ({ state }) => state },
    { name: 'Emp Nbr', type: 'code', value: ({ person }) => person?.employee },
    { name: 'Employee Name', type: 'text', strong: true, value: ({ person }) => person && nameOf(person) },
    { name: 'Accounts', type: 'text', value: ({ shares }) => sharesInWords(shares) },
    { name: 'Budgeted', type: 'money', value: ({ billet }) => (billet.status === 'Inactive' ? 0 : billet.budgeted) },
    { name: 'Salary', type: 'money', value: ({ salary }) => salary },
  ],
  stacks: [['Billet'], ['Campus'], ['Status'], ['Emp Nbr'], ['Employee Name'], ['Accounts'], ['Budgeted'], ['Salary']],
});

function byFund(seats: readonly Seat[]): [string, number][] {
  const sums = new Map<string, number>();
  for (const { billet, shares } of seats) {
    if (shares.length === 0) addTo(sums, 'None', billet.budgeted);
    else
      for (const [account, cents] of distribute(billet.budgeted, { rows: shares })) addTo(sums, fundOf(account), cents);
  }
  return [...sums].sort(by(([fund]) => fund));
}

export const vacancyReport = defineReport({
  code: 'position-vacancies',
  title: 'Vacancies',
  description: 'Vacant and proposed billets, who left them, and their budget by fund',
  needs: 'read finance',
  rowName: 'billet',
  parameters: {
    ...seatParameters,
    on: optional('On', types.date, 'vacant on that day; blank is those that nobody is to see the year out in'),
  },
  about: aboutYear,
  async rows(snapshot, asked) {
    const vacant = (await chosenSeats(snapshot, asked)).filter((seat) => isVacant(seat, asked.on));
    return vacant
      .map((seat) => {
        const last = seat.holders.findLast((holder) => (freedAfter(holder) ?? '9') < (asked.on ?? '9'));
        return { ...seat, group: `Campus ${seat.billet.campus}`, last, lastDay: last && freedAfter(last) };
      })
      .sort(by(({ group }) => group));
  },
  identity: ['Position', 'Billet'],
  columns: [
    ...seatColumns,
    { name: 'Status', type: 'code', value: ({ billet }) => (billet.status === 'Active' ? 'Vacant' : billet.status) },
    { name: 'Vacant From', type: 'date', value: ({ lastDay }) => lastDay && plusDays(lastDay, 1) },
    { name: 'Last Occupant', type: 'text', value: ({ last }) => last && nameOf(last.person) },
    { name: 'Reason', type: 'text', value: ({ last }) => last?.occupant.reason ?? last?.person.terminationReason },
    { name: 'Accounts', type: 'text', value: ({ shares }) => sharesInWords(shares) },
    { name: 'Budgeted', type: 'money', strong: true, value: ({ billet }) => billet.budgeted },
  ],
  stacks: [
    ['Position', 'Billet'],
    ['Title', 'Kind'],
    ['Status', 'Vacant From'],
    ['Last Occupant', 'Reason'],
    ['Accounts'],
    ['Budgeted'],
  ],
  recaps: (rows) => [
    {
      title: 'By fund',
      columns: [
        { name: 'Fund', type: 'code' },
        { name: 'Budgeted', type: 'money' },
      ],
      rows: byFund(rows),
    },
  ],
});
