import { by, headingOf, type Notice, type Problem, warning } from '@pecan/kernel';

/** Where in a user's files something stands. */
export interface Place {
  readonly source: string;
  readonly row?: number;
  readonly column?: string;
  /** Its row is called a line. */
  readonly isLine?: boolean;
  /** A command drafted it, for the table that `source` names. */
  readonly isDrafted?: boolean;
  readonly whose?: string;
}

export function placeText({ source, row, column, isLine, isDrafted, whose }: Place): string {
  if (isDrafted) return [whose, column ?? headingOf(source)].filter(Boolean).join(', ');
  return [source, row && `${isLine ? 'line' : 'row'} ${row}`, column && `column ${column}`].filter(Boolean).join(', ');
}

export function warningAt(place: Place, code: string, message: string, employee?: string): Notice {
  const where = place.isDrafted ? place.whose : placeText(place);
  return warning(code, where ? `${where}: ${message}` : message, employee);
}

/** Everything that an import has to say. It goes on after a problem, so that one attempt shows them all. */
export class Findings {
  readonly notices: Notice[] = [];
  private readonly found = new Map<string, { place: Place; message: string }>();
  private readonly warned = new Set<string>();

  refuse(place: Place, message: string): void {
    this.found.set(`${placeText(place)} ${message}`, { place, message });
  }

  /** Said once for a file's column, at the first row that it is true of. */
  warnOnce(place: Place, code: string, message: string): void {
    const key = [place.source, place.column, message].join('\n');
    if (!this.warned.has(key)) this.notices.push(warningAt(place, code, message));
    this.warned.add(key);
  }

  /** Takes over what an earlier reading of the files found. */
  include(other: Findings): void {
    this.notices.push(...other.notices);
    for (const [key, problem] of other.found) this.found.set(key, problem);
  }

  get concernsDraft(): boolean {
    return this.found.values().some(({ place }) => place.isDrafted);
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
