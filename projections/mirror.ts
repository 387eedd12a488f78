import type { Changed, LedgerEvent, Projection } from '@pecan/ledger';
import type { Collection, Draft } from '@pecan/read-store';

/** An event type whose data is at least this. */
interface Carrying<D> {
  readonly name: string;
  in(events: readonly LedgerEvent[]): readonly D[];
}

interface Mirroring<D> {
  /** Each holds the document as it now is. */
  readonly put?: readonly Carrying<D>[];
  /** Each holds at least the key of the document that leaves. */
  readonly remove?: readonly Carrying<Partial<D>>[];
  /** With no `after`, the document leaves. */
  readonly change?: readonly Carrying<Changed<D>>[];
}

interface Kept {
  readonly collection: Collection;
  readonly steps: readonly (readonly [type: string, step: (data: never, draft: Draft) => void])[];
}

/** The events that say what a collection holds. */
export function kept<D extends object>(collection: Collection<D>, by: Mirroring<NoInfer<D>>): Kept {
  const put = (document: D, draft: Draft): void => draft.put(collection, document);
  const remove = (document: D, draft: Draft): void => draft.remove(collection, collection.keyOf(document));
  const change = ({ before, after }: Changed<D>, draft: Draft): void => {
    if (after) put(after, draft);
    else if (before) remove(before, draft);
  };
  const steps = [
    ...(by.put ?? []).map(({ name }) => [name, put] as const),
    ...(by.remove ?? []).map(({ name }) => [name, remove] as const),
    ...(by.change ?? []).map(({ name }) => [name, change] as const),
  ];
  return { collection, steps };
}

export interface Mirror extends Pick<Projection, 'collections'> {
  readonly project: (commit: { readonly events: readonly LedgerEvent[] }, draft: Draft) => void;
}

/**
 * Projects documents that events carry whole. It takes the events in their order, since one commit can undo both a
 * check and its void.
 */
export function mirror(...all: readonly Kept[]): Mirror {
  const steps = new Map(all.flatMap((one) => one.steps));
  if (steps.size < all.flatMap((one) => one.steps).length) throw new Error('One event is mirrored twice.');
  return {
    collections: [...new Set(all.map(({ collection }) => collection))],
    project({ events }, draft) {
      for (const { type, data } of events) steps.get(type)?.(data as never, draft);
    },
  };
}
