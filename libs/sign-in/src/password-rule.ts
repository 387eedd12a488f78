import { Refusal } from '@pecan/kernel';

const SHORTEST = 12;
const LONGEST = 200;
const FEWEST_DIFFERENT = 5;
/** How much must be left of a password once the parts that anyone would try are taken out. */
const FEWEST_UNGUESSED = 6;

const RUNS = ['0123456789', 'abcdefghijklmnopqrstuvwxyz', 'qwertyuiopasdfghjklzxcvbnm', '1qaz2wsx3edc4rfv5tgb6yhn'];
const COMMON =
  /p[a@]ssw[o0]rd|payroll|pecan|welcome|letmein|changeme|iloveyou|admin(istrator)?|qwerty|(0?1234)5?6?7?8?9?0?/g;

/** Length and guessability count. No kind of character is required. */
export function checkPassword(user: string, password: string): void {
  const fault = faultOf(user, password.normalize('NFKC'));
  if (fault) throw new Refusal('WEAK_PASSWORD', `That password ${fault}. A few unrelated words make a good one.`);
}

function faultOf(user: string, password: string): string | undefined {
  const { length } = Array.from(password);
  if (length < SHORTEST) return `has fewer than ${SHORTEST} characters`;
  if (length > LONGEST) return `has more than ${LONGEST} characters`;

  const lower = password.toLowerCase();
  if (new Set(lower).size < FEWEST_DIFFERENT || /^(.{1,8})\1+$/su.test(lower)) return 'repeats a few characters';
  if (isRun(lower)) return 'is a run of letters, digits or keys';

  const withoutName = lower.replaceAll(user, '').replaceAll(user.replace(/@.*/s, ''), '');
  if (withoutName.length < FEWEST_UNGUESSED) return 'is too like the user name';
  if (withoutName.replace(COMMON, '').length < FEWEST_UNGUESSED) return 'is among the first that a stranger would try';
  return undefined;
}

function isRun(password: string): boolean {
  const backward = Array.from(password).reverse().join('');
  return RUNS.map((run) => run.repeat(LONGEST / 10 + 1)).some(
    (run) => run.includes(password) || run.includes(backward),
  );
}
