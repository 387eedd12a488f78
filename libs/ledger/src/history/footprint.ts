import type { Commit } from '../commit';
import type { EventCatalogue } from '../events';

/** What some commits provide to later ones, and what they rest on. */
export class Footprint {
  private readonly provides = new Set<string>();
  private readonly needs = new Set<string>();

  static of(commit: Pick<Commit, 'events'>, catalogue: EventCatalogue): Footprint {
    const footprint = new Footprint();
    for (const event of commit.events) {
      const { undoing } = catalogue.typeOf(event);
      for (const subject of undoing?.provides(event.data) ?? []) footprint.provides.add(subject);
      for (const subject of undoing?.restsOn(event.data) ?? []) footprint.needs.add(subject);
    }
    return footprint;
  }

  restsOn(other: Footprint): boolean {
    return !this.needs.isDisjointFrom(other.provides);
  }

  include(other: Footprint): void {
    for (const subject of other.provides) this.provides.add(subject);
    for (const subject of other.needs) this.needs.add(subject);
  }
}
