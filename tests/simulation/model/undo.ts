import { type Books, type Commit, committed, Disagreement, monthOf, type Prediction, refused } from './books';
import { type Answer, isTransmittal, keyOf, same, type Undo } from './requests';

// Lenient: between what must rest on a commit and what may, the model takes Pecan's word. It then goes on without the
// commits that Pecan took back, so the figures and the invariants show whether that was a sound choice.

/** The table in docs/topics/ledger.md. */
function mustRestOn(later: Commit, { number, checks = [], rows = [], hired = [] }: Commit): boolean {
  const paysFrom = later.checks?.some(
    ({ employee, action, payDate }) =>
      checks.some((check) => check.employee === employee) ||
      (action !== 'Void' &&
        rows.some((row) => row.employee === employee && (!isTransmittal(row) || row.payDate === payDate))),
  );
  const changes = later.rows?.some(
    (own) => hired.includes(own.employee) || rows.some((row) => keyOf(row) === keyOf(own)),
  );
  const interfaces =
    later.journals?.includes(number) ||
    checks.some((check) => check.amounts.trsGross !== 0n && later.charges?.has(monthOf(check)));
  return Boolean(paysFrom || changes || interfaces);
}

const peopleIn = ({ checks = [], rows = [] }: Commit) => [...checks, ...rows].map(({ employee }) => employee);

/** "Other later work stays": work on other people and other payrolls never rests on a commit. */
function mayRestOn(later: Commit, earlier: Commit): boolean {
  if (later.journals) return !earlier.rows;
  if (later.payroll && same(later.payroll, earlier.payroll)) return true;
  return peopleIn(later).some((employee) => peopleIn(earlier).includes(employee));
}

export function predictUndo(books: Books, { commit, cascade }: Undo, answer: Answer): Prediction {
  const target = books.commits[commit - 1];
  if (!target) return refused('UNKNOWN_COMMIT');
  if (books.undoneBy.has(commit)) return refused('ALREADY_UNDONE');
  if (target.undoes && !target.restores) return bringBack(books, target);
  const roots = books.standing.filter(({ number }) => (target.restores ?? [commit]).includes(number));
  if (roots.length === 0) return refused('ALREADY_UNDONE');

  const taken: Commit[] = [];
  let mayBeRefused = false;
  for (const later of books.standing) {
    if (roots.includes(later)) taken.push(later);
    else if (taken.some((earlier) => mustRestOn(later, earlier))) {
      if (!cascade) return refused('LATER_COMMITS_DEPEND');
      taken.push(later);
    } else if (taken.some((earlier) => mayRestOn(later, earlier))) {
      mayBeRefused ||= !cascade;
      if (cascade && answer.undone?.includes(later.number)) taken.push(later);
    }
  }
  const undoes = [...(target.undoes ? [commit] : []), ...taken.map(({ number }) => number).reverse()];
  return { allowed: mayBeRefused ? ['committed', 'LATER_COMMITS_DEPEND'] : ['committed'], entry: { undoes } };
}

function bringBack(books: Books, target: Commit): Prediction {
  const restored = books.commits.filter(
    ({ number, undoes }) => !undoes && books.undoneBy.get(number) === target.number,
  );
  if (restored.length === 0) throw new Disagreement(`The model has lost what commit ${target.number} undid.`);
  const then = books.asOf(target.number).standing;
  const changed = books.commits.filter((commit) => then.includes(commit) !== books.standing.includes(commit));
  const touches = (restsOn: typeof mustRestOn) =>
    changed.some((other) => restored.some((own) => restsOn(other, own) || restsOn(own, other)));
  if (touches(mustRestOn)) return refused('CHANGED_SINCE_UNDO');
  const entry = { undoes: [target.number], restores: restored.map(({ number }) => number) };
  return touches(mayRestOn) ? { allowed: ['committed', 'CHANGED_SINCE_UNDO'], entry } : committed(entry);
}
