import { commands, type Pecan } from '@pecan/app';
import { Refusal } from '@pecan/kernel';
import { filesOf } from './import-files';
import type { Answer, Command, Request, Roster } from './model/requests';
import { numberIn, scaled } from './shown-figures';

function asTyped(command: Command, roster: Roster): [name: string, given: object] {
  const { kind, ...given } = command;
  if (command.kind === 'import') return ['import', { files: filesOf(command, roster) }];
  if (command.kind === 'interface') return ['finance interface', { ...given, all: !command.payDate }];
  if (kind === 'run') return ['payroll run', { ...given, post: true }];
  return [kind === 'undo' ? kind : `payroll ${kind}`, { ...given, reason: 'Simulated' }];
}

/** A refusal is an answer. Any other error is a fault in Pecan, and ends the run. */
export function refusalAsAnswer(error: unknown): Answer {
  if (!(error instanceof Refusal)) throw error;
  const problems = error.problems.map(({ place, message }) => `${place}: ${message}`);
  return { result: error.code, message: [error.message, ...problems].join(' ') };
}

/** Sends a request down the command bus, and puts the answer in the model's words. */
export async function send(pecan: Pecan, { command, key, dryRun }: Request, roster: Roster): Promise<Answer> {
  const [name, given] = asTyped(command, roster);
  const { input } = commands.find((definition) => definition.name === name)!;
  return pecan.execute(input, { actor: 'clerk', ...given, idempotencyKey: key, dryRun }).then((outcome) => {
    const table = (name: string) => (outcome.details[name] ?? []) as Record<string, string>[];
    const written = outcome.commit ? 'committed' : 'unchanged';
    return {
      result: outcome.repeated ? 'repeated' : outcome.dryRun ? 'previewed' : written,
      commit: outcome.commit,
      paychecks: table('paychecks').map(({ employee, adjNbr, paidBy, ckNbr, gross, net }) =>
        [employee, `#${adjNbr}`, paidBy, numberIn(ckNbr), scaled(gross), scaled(net)].join(' '),
      ),
      undone: table('undone').map(({ commit }) => Number(commit)),
      restored: table('restored').map(({ commit }) => Number(commit)),
      notices: outcome.notices.map(({ code }) => code),
    };
  }, refusalAsAnswer);
}
