import { type Fields, localDate, type Permission, present, readFields, type Values } from '@pecan/kernel';
import { type CommandDefinition, commandNamed, commandOf } from '../commands/command';
import type { Gate } from '../commands/gate';
import type { Clock, Pipeline } from '../commands/pipeline';
import { type AsOf, rewound } from '../history/as-of';
import { commitEntries } from '../history/commit-index';
import { commitNumbered } from '../history/reading';
import type { Ledger } from '../ledger';
import { type Given, type Vantage, type View, withAsOf } from './query';

interface Question<F extends Fields> {
  readonly needs: Permission;
  readonly parameters: F;
}

/** The one way to read: validate, authorise by today's roles, go to the moment, and hide whom the asker may not see. */
export class Viewer {
  constructor(
    private readonly ledger: Ledger,
    private readonly gate: Gate,
    private readonly pipeline: Pipeline,
    private readonly commands: readonly CommandDefinition[],
    private readonly clock: Clock,
  ) {}

  read<F extends Fields, T>(
    question: Question<F>,
    given: Given,
    { asker, pending }: Vantage,
    answer: (view: View, parameters: Values<F>) => Promise<T>,
  ): Promise<T> {
    return this.ledger.read(async (latest) => {
      const pass = await this.gate.passOf(asker, latest);
      await pass.require(question.needs, []);
      const { asOf, ...parameters } = readFields(withAsOf(question), given);
      const definition = pending && commandNamed(pending.command, this.commands);
      const rehearsal =
        definition &&
        (await this.pipeline.rehearse(
          definition,
          commandOf(definition.input, { ...pending.given, actor: asker ?? pending.given.actor }),
          latest,
        ));
      const unlimited = await rewound(rehearsal?.snapshot ?? latest, asOf as AsOf | undefined);
      const then = typeof asOf === 'number' ? (await unlimited.get(commitEntries, asOf))?.time : (asOf as string);
      const isPending = rehearsal?.commit.number === unlimited.commit;
      const view: View = {
        ...{ unlimited, latest, pass, isPending, ledger: this.ledger },
        snapshot: pass.narrow(unlimited, question.needs),
        today: localDate(then ? new Date(then) : this.clock()),
        within: (permission) => (pass.holds(permission) ? pass.narrow(unlimited, permission) : undefined),
        commit: async (number) =>
          isPending && number === unlimited.commit
            ? present(rehearsal, 'a rehearsal').commit
            : commitNumbered(number, latest, this.ledger),
      };
      return answer(view, parameters as Values<F>);
    });
  }
}
