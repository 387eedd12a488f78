import { clamp, printedMoney } from '@pecan/kernel';
import type { Detail } from '../../sheet';
import { oneLine } from '../cells';
import type { Table } from '../table';
import { emsOf } from './font';
import { INSET_EMS } from './measures';
import { wrap } from './wrap';

/** Details are set smaller than their row. The ems in this file are of that smaller type. */
export const DETAIL_SCALE = 0.92;
/** Before a label, before an item, and between an item's text and its amount. */
export const LABEL_INDENT_EMS = 1.4;
export const SLOT_GAP_EMS = 1.2;
export const AMOUNT_GAP_EMS = 0.6;
const MOST_SLOTS = 6;

/** One printed line of a detail. Items stand in equal slots, so they line up down the page. */
export interface DetailLine {
  readonly label: string;
  readonly slots: number;
  readonly items: readonly { readonly text: string; readonly amount: string; readonly zero: boolean }[];
}

export interface DetailLayout {
  /** The width of the labels' column, in the table's ems. */
  readonly labelEms: number;
  linesOf(detail: Detail): DetailLine[];
}

type Item = Detail['items'][number];

export function detailLayout(table: Table, tableEms: number): DetailLayout {
  const byLabel = Map.groupBy(
    table.entries.flatMap((entry) => entry.details ?? []),
    (detail) => detail.label,
  );
  const widestLabel = [...byLabel.keys()].reduce((most, label) => Math.max(most, emsOf(oneLine(label))), 0);
  const ems = (tableEms - INSET_EMS) / DETAIL_SCALE;
  const labelEms = Math.min(widestLabel, ems / 4);
  const room = ems - LABEL_INDENT_EMS - labelEms;
  const slotsByLabel = new Map([...byLabel].map(([label, details]) => [label, slotsFor(details, room)]));

  const linesOf = ({ label, items }: Detail): DetailLine[] => {
    if (items.length === 0) return [];
    const slots = slotsByLabel.get(label) ?? 1;
    const lines: DetailLine['items'][] = [];
    for (let first = 0; first < items.length; first += slots) {
      const wrapped = items.slice(first, first + slots).map((item) => itemLines(item, room / slots));
      const height = Math.max(...wrapped.map((item) => item.length));
      for (let line = 0; line < height; line++) {
        lines.push(wrapped.map((item) => item[line] ?? { text: '', amount: '', zero: false }));
      }
    }
    const labels = wrap(oneLine(label), labelEms);
    return Array.from({ length: Math.max(lines.length, labels.length) }, (_, line) => ({
      label: labels[line] ?? '',
      slots,
      items: lines[line] ?? [],
    }));
  };
  return { labelEms: (LABEL_INDENT_EMS + labelEms) * DETAIL_SCALE, linesOf };
}

/** As many slots as hold nearly every item on one line. The rare long item wraps, and does not thin out the rest. */
function slotsFor(details: readonly Detail[], room: number): number {
  const widths = details.flatMap(({ items }) => items.map((item) => emsOf(oneLine(item.text)) + emsBeside(item)));
  const usual = widths.sort((a, b) => a - b)[Math.floor(widths.length * 0.95)] ?? room;
  return clamp(Math.floor(room / usual), 1, MOST_SLOTS);
}

function itemLines(item: Item, slotEms: number): DetailLine['items'] {
  return wrap(oneLine(item.text), slotEms - emsBeside(item)).map((text, line, all) => ({
    text,
    amount: line === all.length - 1 ? amountOf(item) : '',
    zero: item.cents === 0,
  }));
}

function emsBeside(item: Item): number {
  return SLOT_GAP_EMS + AMOUNT_GAP_EMS + emsOf(` ${amountOf(item)}`);
}

function amountOf({ cents }: Item): string {
  return cents === undefined ? '' : printedMoney(cents);
}
