import type { COLOURS, Type } from './measures';

export interface Corner {
  readonly left: number;
  readonly top: number;
}

/** A text, by the top left corner of its line. */
export interface Typed extends Corner {
  readonly text: string;
  readonly type: Type;
  readonly colour: keyof typeof COLOURS;
  readonly bold: boolean;
}

/** A rule or a tint. */
interface Box extends Corner {
  readonly width: number;
  readonly height: number;
  readonly colour: keyof typeof COLOURS;
}

/** What a page has that its stationery lacks. The boxes lie under the texts. */
export interface Typing {
  readonly texts: Typed[];
  readonly boxes: Box[];
}
