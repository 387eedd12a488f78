import { type DynamicModule, Inject, Module, type OnApplicationShutdown, type Type } from '@nestjs/common';
import { CommandHandler, CqrsModule } from '@nestjs/cqrs';
import { operatorGate } from '@pecan/access';
import { loadDistrict } from '@pecan/district';
import {
  type Clock,
  type CommandDefinition,
  type Deputy,
  EventCatalogue,
  type Gate,
  Ledger,
  type LedgerCommand,
  type Outcome,
  Pipeline,
  Viewer,
} from '@pecan/ledger';
import { ReportEngine } from '@pecan/reporting';
import { commands, eventTypes, projections } from './catalogue';
import { queryHandlers } from './query-handlers';
import type { Stores } from './stores';

/** Every command's handler is the same: it sends the command down the pipeline. */
function handlerOf(definition: CommandDefinition): Type {
  @CommandHandler(definition.input)
  class Handler {
    constructor(@Inject(Pipeline) private readonly pipeline: Pipeline) {}

    execute(command: LedgerCommand): Promise<Outcome> {
      return this.pipeline.execute(definition, command);
    }
  }
  return Object.defineProperty(Handler, 'name', { value: `${definition.input.name}Handler` });
}

const commandHandlers = commands.map(handlerOf);

export interface PecanOptions {
  /** By default whoever calls is trusted, as on the command line. */
  readonly gate?: Gate;
  readonly deputy?: Deputy;
}

/** One district's ledger, behind the command and query buses. */
@Module({})
export class PecanModule implements OnApplicationShutdown {
  constructor(@Inject(Ledger) private readonly ledger: Ledger) {}

  static on({ log, readStore, keyring }: Stores, clock: Clock, options: PecanOptions = {}): DynamicModule {
    const { gate = operatorGate, deputy } = options;
    const ledger = new Ledger(log, readStore, new EventCatalogue(eventTypes), projections, deputy);
    const pipeline = new Pipeline(ledger, keyring, gate, clock);
    const viewer = new Viewer(ledger, gate, pipeline, commands, clock);
    return {
      module: PecanModule,
      imports: [CqrsModule.forRoot()],
      providers: [
        { provide: Ledger, useValue: ledger },
        { provide: Pipeline, useValue: pipeline },
        { provide: Viewer, useValue: viewer },
        { provide: ReportEngine, useValue: new ReportEngine(viewer, loadDistrict, clock) },
        ...commandHandlers,
        ...queryHandlers,
      ],
    };
  }

  async onApplicationShutdown(): Promise<void> {
    await this.ledger.store.close();
    await this.ledger.log.close();
  }
}
