import { by, sumOf } from '@pecan/kernel';
import type { FormPart } from '../../form';
import { recapTable } from '../table';
import { gridOf, needsOf, sizeFor } from './columns';
import { heightIn, openingOf, paginate, type Section } from './paginate';
import { type Strip, stripsOf } from './strips';
import { SetTable } from './typeset';

const PART_GAP = 12;
const COLUMN_GAP = 20;

interface Span {
  readonly left: number;
  readonly width: number;
}

/** Where the next part may begin. */
interface Place {
  readonly page: number;
  readonly top: number;
}

/** A strip, or as much of a table as the page holds, at its place under the masthead. */
export interface Piece extends Span, Place {
  readonly strip?: Strip;
  readonly section?: Section;
}

/** Runs a form's parts down pages that each have `room` pixels. */
export function flow(parts: readonly FormPart[], width: number, room: number): Piece[] {
  const pages = new Flow(room);
  pages.add(parts, { left: 0, width }, { page: 0, top: 0 });
  return pages.pieces;
}

class Flow {
  readonly pieces: Piece[] = [];

  constructor(private readonly room: number) {}

  add(parts: readonly FormPart[], span: Span, from: Place): Place {
    return parts.reduce((place, part) => {
      if (part.kind === 'columns') return this.columns(part.columns, span, place);
      const end =
        part.kind === 'table' ? this.table(part, span, place) : this.strips(stripsOf(part, span.width), span, place);
      return end === place ? place : { page: end.page, top: end.top + PART_GAP };
    }, from);
  }

  /** Each runs on by itself, and what follows begins under the longest. */
  private columns(columns: readonly (readonly FormPart[])[], { left, width }: Span, from: Place): Place {
    const each = (width + COLUMN_GAP) / columns.length;
    const ends = columns.map((parts, at) =>
      this.add(parts, { left: left + at * each, width: each - COLUMN_GAP }, from),
    );
    return (
      ends
        .sort(
          by(
            (end) => end.page,
            (end) => end.top,
          ),
        )
        .at(-1) ?? from
    );
  }

  private strips(strips: readonly Strip[], span: Span, from: Place): Place {
    return strips.reduce((place, strip, at) => {
      let last = at;
      while (strips[last]?.leads) last++;
      const { page, top } = this.withRoom(
        place,
        sumOf(strips.slice(at, last + 1), ({ height }) => height),
      );
      this.pieces.push({ ...span, page, top, strip });
      return { page, top: top + strip.height };
    }, from);
  }

  private table(part: Extract<FormPart, { kind: 'table' }>, span: Span, from: Place): Place {
    if (part.rows.length === 0 && part.empty === undefined) return from;
    const table = recapTable(part);
    const needs = needsOf(table);
    const set = new SetTable(table, gridOf(needs, span.width, sizeFor(table, needs, span.width)));
    // Headings are never left at the foot of a page with less than three rows.
    const start = this.withRoom(from, heightIn(set, [...openingOf(set, ''), ...set.blocks.slice(0, 3)]));
    let end = start;
    paginate([set], this.room, start.top)
      .flat()
      .forEach((section, at) => {
        const place = at === 0 ? start : { page: start.page + at, top: 0 };
        this.pieces.push({ ...span, ...place, section });
        end = { page: place.page, top: place.top + heightIn(set, section.blocks) };
      });
    return end;
  }

  private withRoom(place: Place, height: number): Place {
    return place.top === 0 || place.top + height <= this.room ? place : { page: place.page + 1, top: 0 };
  }
}
