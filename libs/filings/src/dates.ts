import {
  invalidInput,
  type IsoDate,
  lastDayOf,
  monthsOfQuarter,
  type Notice,
  optional,
  plusQuarters,
  printedDate,
  type Quarter,
  types,
  warning,
} from '@pecan/kernel';

export const filedOnField = optional('Filed On', types.date, 'blank is today');

/** `since` is the period's first day, or for a correction, the filing that it follows. */
export function filedOnOf(
  given: IsoDate | undefined,
  today: IsoDate,
  since: IsoDate | { readonly filedOn: IsoDate },
): IsoDate {
  if (given === undefined || given === today) return today;
  const [earliest, what] =
    typeof since === 'string' ? [since, 'the period begins'] : [since.filedOn, 'the last filing'];
  if (earliest <= given && given < today) return given;
  const message =
    given > today
      ? 'It is after today. Record a filing once it is made.'
      : `It is before ${what}, on ${printedDate(earliest)}. Check the date.`;
  throw invalidInput([{ place: filedOnField.label, message }]);
}

export function timingWarnings(filedOn: IsoDate, lastDay: IsoDate, dueOn: IsoDate): Notice[] {
  if (filedOn > dueOn)
    return [
      warning(
        'FILED_LATE',
        `It was due on ${printedDate(dueOn)}, and there may be a penalty. If it was filed earlier, give the Filed On date.`,
      ),
    ];
  if (filedOn >= lastDay) return [];
  return [
    warning('PERIOD_NOT_OVER', `The period runs through ${printedDate(lastDay)}. Later pay will need a correction.`),
  ];
}

/** When a quarter's return is due, before the agency's own holidays move it. */
export const endOfMonthAfter = (quarter: Quarter): IsoDate => lastDayOf(monthsOfQuarter(plusQuarters(quarter, 1))[0]);

/** For a step. Without `today`, nothing is called overdue or early. */
export const dueNote = (dueOn: IsoDate, today?: IsoDate): string =>
  `${today && today > dueOn ? 'Overdue since' : 'Due'} ${printedDate(dueOn)}.`;

export const isOver = (lastDay: IsoDate, today?: IsoDate): boolean => !today || today >= lastDay;
