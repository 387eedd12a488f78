import { by, type Notice, type Problem } from '@pecan/kernel';

/** Where in a user's files something stands. */
export interface Place {
  readonly source: string;
  readonly row?: number;
  readonly column?: string;
}

export function placeText({ source, row, column }: Place): string {
  return [source, row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ');
}

/** Everything that an import has to say. It goes on after a problem, so that one attempt shows them all. */
export class Findings {
  readonly notices: Notice[] = [];
  private readonly found = new Map<string, { place: Place; message: string }>();

  refuse(place: Place, message: string): void {
    this.found.set(`${placeText(place)} ${message}`, { place, message });
  }

  problems(): Problem[] {
    return [...this.found.values()]
      .sort(
        by(
          ({ place }) => place.source,
          ({ place }) => place.row ?? 0,
        ),
      )
      .map(({ place, message }) => ({ place: placeText(place), message }));
  }
}
