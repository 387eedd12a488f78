import { type Books, type Check, find, monthOf } from './model/books';
import { type Command, FLAWS, type Frequency, type Import, isTransmittal, PAY_DATES } from './model/requests';
import type { Random } from '@pecan/demo';
import { FOUNDERS, randomHire, randomRecords, randomTransmittals } from './random-staff';

// The workload looks at the model to choose work that mostly makes sense, and at times picks blindly.

/** Nothing, when there is nothing that the work could be done to. */
type Maker = (random: Random, books: Books) => Command | undefined;

const imported = (rows: Import['rows']): Import => ({ kind: 'import', rows });
const anyFrequency = (random: Random) => random.pick<Frequency>([5, 6]);

const postedDates = (books: Books, frequency: Frequency) =>
  books.standing.flatMap(({ payroll }) =>
    payroll?.frequency === frequency && !payroll.supplemental ? payroll.payDate : [],
  );

const openDates = (books: Books, frequency: Frequency) =>
  PAY_DATES[frequency].filter((date) => !postedDates(books, frequency).includes(date));

const someone = (random: Random, books: Books) =>
  random.pick(random.percent(95) ? books.staff : [...books.roster.values()]);

const change =
  (...names: (keyof ReturnType<typeof randomRecords>)[]): Maker =>
  (random, books) =>
    imported([randomRecords(random, someone(random, books))[random.pick(names)]]);

const transmittals = (random: Random, books: Books): Import => {
  const { frequency, employee } = someone(random, books);
  const voids = books.checks.filter((check) => check.employee === employee && check.action === 'Void');
  const [next, any] = [openDates(books, frequency)[0], random.pick(PAY_DATES[frequency])];
  const payDate = random.pick([next, next, next, voids.at(-1)?.payDate, any]) ?? any;
  const others = books.staff.filter((own) => own.frequency === frequency && own.employee !== employee);
  const staff = [books.roster.get(employee)!, ...(payDate === next ? others : [])];
  return imported(staff.flatMap((person) => randomTransmittals(random, person, payDate)));
};

const run =
  (dateOf: (random: Random, books: Books, frequency: Frequency) => string | undefined, options = {}): Maker =>
  (random, books) => {
    const frequency = anyFrequency(random);
    const payDate = dateOf(random, books, frequency);
    return payDate ? { kind: 'run', frequency, payDate, ...options } : undefined;
  };

const aPostedDate = (random: Random, books: Books, frequency: Frequency) => random.any(postedDates(books, frequency));

const sharesTrsMonth = (books: Books, check: Check) =>
  check.amounts.trsGross !== 0n &&
  books.checksOf(check.employee).some((other) => other.payDate !== check.payDate && monthOf(other) === monthOf(check));

const correction =
  (kind: 'void' | 'reissue', options = {}): Maker =>
  (random, books) => {
    const fitting = books.checks.filter((check) =>
      books.open(kind === 'void' ? 'paid' : 'void', check.employee, check.payDate).includes(check),
    );
    // The rules meet where corrections pile up on one person, and where checks share a TRS month.
    const last = books.checks.findLast(({ action }) => action !== 'Paycheck')?.employee;
    const piling = fitting.filter(({ employee }) => employee === last);
    const sharing = fitting.filter((own) => sharesTrsMonth(books, own));
    const pool = random.pick([books.checks, fitting, piling, piling, sharing, sharing, sharing]);
    const check = random.any(pool) ?? random.any(fitting);
    if (!check) return undefined;
    const { frequency, payDate, employee } = check;
    const adjNbr = random.percent(50) ? undefined : random.pick([check.adjNbr, check.adjNbr, check.follows, 9]);
    return { kind, frequency, payDate, employee, adjNbr, ...options };
  };

/** The first commit, which founds the district, is never taken back. */
const undo =
  (cascade: boolean): Maker =>
  (random, books) => {
    const work = books.standing.slice(1);
    const commit = random.percent(10)
      ? random.between(2, books.head + 3)
      : random.any(random.percent(75) ? work.slice(-6) : work)?.number;
    return commit ? { kind: 'undo', commit, cascade } : undefined;
  };

const undoOfUndo: Maker = (random, books) => {
  const undos = books.commits.filter(({ number, undoes }) => undoes && !books.undoneBy.has(number));
  const target = random.any(random.percent(80) ? undos.slice(-2) : undos);
  return target && { kind: 'undo', commit: target.number, cascade: random.percent(50) };
};

const hire: Maker = (random, books) => {
  const person = random.any([...books.roster.values()].filter((own) => !books.staff.includes(own)));
  return person && { ...imported(randomHire(random, person)), hires: true };
};

const payStatus: Maker = (random, books) => {
  const away = books.staff.find(({ employee }) => !find(books.records, 'employees', employee)!.active);
  return imported([{ table: 'employees', employee: (away ?? someone(random, books)).employee, active: !!away }]);
};

const removal: Maker = (random, books) => {
  const row = random.any([...books.records.values()].filter(isTransmittal).slice(-8));
  return row && imported([{ ...row, remove: true }]);
};

const sameFiles: Maker = (random, books) => {
  const imports = books.commits.filter((commit) => commit.rows);
  return JSON.parse((random.percent(40) ? imports.at(-1)! : random.pick(imports)).input) as Import;
};

const runForOne: Maker = (random, books) => {
  const frequency = anyFrequency(random);
  return {
    kind: 'run',
    frequency,
    payDate: random.pick(PAY_DATES[frequency]),
    employee: someone(random, books).employee,
  };
};

const supplementalRun: Maker = (random, books) => {
  const paid = books.checks.flatMap((check) => check.pays);
  const duty = [...books.records.values()].filter((row) => row.table === 'extra-duty-transmittals');
  const row = random.any(duty.filter((own) => !paid.includes(own)));
  if (!row) return undefined;
  const { frequency } = books.roster.get(row.employee)!;
  return { kind: 'run', frequency, payDate: row.payDate, supplemental: true, unpaid: random.percent(30) };
};

const COMMANDS = {
  hire: [2, hire],
  raise: [4, change('job')],
  'record change': [5, change('split', 'leave', 'leave', 'loan', 'loan', 'health', 'bank')],
  'pay status': [2, payStatus],
  transmittals: [10, transmittals],
  'transmittal removed': [2, removal],
  'same files again': [3, sameFiles],
  'bad file': [2, (random, books) => ({ ...transmittals(random, books), flaw: random.pick(FLAWS) })],
  'next run': [14, run((_, books, frequency) => openDates(books, frequency)[0])],
  'run out of order': [2, run((random, books, frequency) => random.any(openDates(books, frequency).slice(1)))],
  'run repeated': [2, run(aPostedDate)],
  'run on no pay date': [1, run(() => '2025-12-25')],
  'run for the unpaid': [2, run(aPostedDate, { unpaid: true })],
  'run for one': [2, runForOne],
  'supplemental run': [3, supplementalRun],
  void: [10, correction('void')],
  reissue: [8, correction('reissue')],
  'reissue recalculated': [4, correction('reissue', { recalculate: true })],
  'interface of all': [3, () => ({ kind: 'interface' })],
  'interface of a date': [2, (random, books) => ({ kind: 'interface', payDate: random.any(books.checks)?.payDate })],
  undo: [5, undo(false)],
  'undo with cascade': [4, undo(true)],
  'undo of an undo': [7, undoOfUndo],
} satisfies Record<string, [weight: number, Maker]>;

export const COMMAND_NAMES = Object.keys(COMMANDS) as (keyof typeof COMMANDS)[];

/** Each run has a mix of its own, so that some are mostly undos and others mostly corrections. */
export function randomMix(random: Random) {
  return Object.fromEntries(COMMAND_NAMES.map((name) => [name, COMMANDS[name][0] * random.pick([1, 1, 2, 3])]));
}

export function randomCommand(random: Random, books: Books, mix: Record<string, number>) {
  for (;;) {
    const name = random.weighted(mix) as keyof typeof COMMANDS;
    const command = (COMMANDS[name][1] as Maker)(random, books);
    if (command) return { name, command };
  }
}

export function founding(random: Random, { roster }: Books): Import {
  const rows = [...roster.values()].slice(0, FOUNDERS).flatMap((person) => randomHire(random, person));
  return { ...imported(rows), hires: true, founding: true };
}
