import type { Pay } from '@pecan/employment';
import { exact, indexBy, printedSchoolYear, Refusal } from '@pecan/kernel';
import { scaled } from '@pecan/plan';
import {
  type Billet,
  type Holder,
  jobOf,
  loadPayrollYear,
  loadSeats,
  type Occupant,
  type PayrollYear,
  stipendOf,
} from '@pecan/positions';
import type { Snapshot } from '@pecan/read-store';
import { isSalaried, type Job } from '@pecan/staff';

/** What positions say that an occupant should be paid. A supplement's amount stands as its salary. */
export interface Offer {
  readonly pay: Pay;
  /** This year's records, as they are to be. */
  readonly occupant: Occupant;
  readonly billet: Billet;
}

/** An occupant, with their offer or the reason why there is none. */
export type Seated = { readonly holder: Holder } & ({ readonly offer: Offer } | { readonly lack: string });

const seatKey = ({ occupant: { employee, position, billet } }: Holder): string => [employee, position, billet].join();
const payKey = ({ person, position: { job, duty } }: Holder): string => [person.employee, job, duty].join();

export const salaryOrRateOf = ({ annualSalary, rate }: Pay): number | undefined =>
  annualSalary ?? (rate === undefined ? undefined : Number(rate));

/** One for each job and extra duty of the year that is held through a billet. */
export async function loadOffers(snapshot: Snapshot, schoolYear: number, isForecast: boolean): Promise<Seated[]> {
  const year = await loadPayrollYear(snapshot, schoolYear);
  const holders = await loadHolders(snapshot, schoolYear, 'positions build');
  const forecast = isForecast && {
    year: await loadPayrollYear(snapshot, schoolYear + 1),
    holders: indexBy(await loadHolders(snapshot, schoolYear + 1, 'positions forecast'), seatKey),
  };
  return [...Map.groupBy(holders, payKey).values()].flatMap((own): Seated[] => {
    const holder = own.find(({ leaving }) => !leaving);
    if (!holder) return own.slice(-1).map((gone) => ({ holder: gone, lack: 'its occupant has left the billet' }));
    const twin = forecast ? forecast.holders.get(seatKey(holder)) : holder;
    if (!twin) return [{ holder, lack: 'the employee is not in that billet of the forecast' }];
    return [{ holder, ...offerOf(year, holder, forecast ? forecast.year : year, twin) }];
  });
}

async function loadHolders(snapshot: Snapshot, schoolYear: number, command: string): Promise<Holder[]> {
  const holders = (await loadSeats(snapshot, schoolYear)).flatMap((seat) => seat.holders);
  if (holders.length > 0) return holders;
  const cause = `No billet of ${printedSchoolYear(schoolYear)} has an occupant to take a rate from.`;
  throw new Refusal('NO_POSITIONS', `${cause} Run ${command}, or enter the raise and leave New Rates as On File.`);
}

function offerOf(
  year: PayrollYear,
  holder: Holder,
  twinYear: PayrollYear,
  twin: Holder,
): { offer: Offer } | { lack: string } {
  const { job, duty } = holder.position;
  if (twin.position.job !== job || twin.position.duty !== duty) return { lack: 'the forecast is for another code' };
  if (duty) return { offer: { ...withTermsOf(twin, holder), pay: { annualSalary: stipendOf(twin).annualAmount } } };

  const held = year.jobs.get(holder.person.employee, job);
  if (!held) return { lack: 'payroll has no such job' };
  if (isOtherWork(held, jobOf(twinYear, twin)))
    return { lack: 'the position has another pay type or Percent Assigned' };
  const priced = (own: PayrollYear, one: Holder): Pay | undefined => {
    const terms = jobOf(own, forDaysOf(held, one));
    const pay = isSalaried(held) ? { annualSalary: terms.annualSalary } : { rate: terms.rate };
    return salaryOrRateOf(pay) === undefined ? undefined : pay;
  };
  const { occupant, billet } = twin === holder ? holder : withTermsOf(forDaysOf(held, twin), holder);
  // A forecast may have no salary tables of its own.
  const thisYears = priced(year, { ...holder, occupant });
  const pay = priced(twinYear, twin) ?? thisYears;
  if (!pay) return { lack: 'the salary tables have no row for its grade and step' };
  const agrees = thisYears !== undefined && salaryOrRateOf(thisYears) === salaryOrRateOf(pay);
  const own = agrees ? occupant : { ...occupant, ownSalary: pay.annualSalary, rate: pay.rate };
  return { offer: { occupant: own, billet, pay } };
}

function withTermsOf(twin: Holder, { occupant, billet }: Holder): Omit<Offer, 'pay'> {
  const { grade, step, schedule, percentOfMidpoint, rate, ownSalary } = twin.occupant;
  return {
    occupant: { ...occupant, grade, step, schedule, percentOfMidpoint, rate, ownSalary },
    billet: { ...billet, budgeted: twin.billet.budgeted },
  };
}

/** More pay for more days is no raise, and a forecast gives a late starter a whole year. */
function forDaysOf({ daysEmployed, annualSalary = 0 }: Job, holder: Holder): Holder {
  const { ownSalary, daysEmployed: own = daysEmployed } = holder.occupant;
  const occupant = { ...holder.occupant, daysEmployed };
  if (ownSalary === undefined || !own || !daysEmployed || exact(own).equals(daysEmployed))
    return { ...holder, occupant };
  const part = scaled(ownSalary, own, daysEmployed) ?? 0;
  // There and back again may round to another cent.
  const salary = Math.abs(part - annualSalary) <= 1 ? annualSalary : part;
  const { budgeted } = holder.billet;
  const billet = { ...holder.billet, budgeted: budgeted === ownSalary ? salary : budgeted };
  return { ...holder, billet, occupant: { ...occupant, ownSalary: salary } };
}

function isOtherWork(held: Job, wanted: Job): boolean {
  const isOtherType = isSalaried(held) ? !isSalaried(wanted) : held.payType !== wanted.payType;
  return isOtherType || held.percentAssigned !== wanted.percentAssigned;
}
