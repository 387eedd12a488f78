import { readFileSync } from 'node:fs';
import { shippedFile } from '@pecan/kernel';
import Handlebars from 'handlebars';
import type { Sheet } from '../sheet';
import { oneLine } from './cells';
import { type Block, type BlockCell, heightOf, PADDING } from './print/block';
import { AMOUNT_GAP_EMS, DETAIL_SCALE, LABEL_INDENT_EMS, SLOT_GAP_EMS } from './print/details';
import { fontFaces, WORD_SPACING_EMS } from './print/font';
import { FOOTER_HEIGHT, type Layout, layOut } from './print/layout';
import { FIGURE_GAP, LARGE, SMALL, SPACE_BELOW } from './print/masthead';
import { INSET_EMS, MARGIN, type Paper } from './print/measures';
import { type Section, TABLE_GAP } from './print/paginate';
import { commitLine, runLine } from './provenance';

const shipped = (name: string): string => readFileSync(shippedFile('libs', 'reporting', 'templates', name), 'utf8');

const handlebars = Handlebars.create();
handlebars.registerHelper('cell', cellMarkup);
handlebars.registerPartial('table', handlebars.compile(shipped('table.hbs'), { preventIndent: true }));
const template = handlebars.compile(shipped('report.hbs'), { preventIndent: true });
const styles = [fontFaces(), shipped('report.css'), shipped('table.css')].join('\n');

export function toHtml(sheet: Sheet): string {
  const layout = layOut(sheet);
  return pagesHtml(layout, 0, layout.pages.length);
}

export function documentTitle({ code, title }: Sheet): string {
  return oneLine(`${title} (${code})`);
}

/** A whole document that holds the pages from index `from` up to `to`. */
export function pagesHtml({ sheet, paper, masthead, headline, pages }: Layout, from: number, to: number): string {
  return template({
    title: documentTitle(sheet),
    styles: `${measuresOf(paper)}\n${styles}`,
    code: sheet.code,
    masthead,
    commit: commitLine(sheet),
    run: runLine(sheet),
    count: pages.length,
    pages: pages.slice(from, to).map((sections, index) => ({
      number: from + index + 1,
      headline: from + index === 0 && headline.height > 0 ? headline : undefined,
      sections: sections.map(sectionView),
    })),
  });
}

/** The lengths that pagination counted on, for the style sheet to use. */
function measuresOf({ width, height }: Paper): string {
  const pixels = {
    'paper-width': width,
    'paper-height': height,
    margin: MARGIN,
    footer: FOOTER_HEIGHT,
    small: SMALL.size,
    'small-line': SMALL.line,
    large: LARGE.size,
    'large-line': LARGE.line,
    'space-below': SPACE_BELOW,
    'figure-gap': FIGURE_GAP,
    'table-gap': TABLE_GAP,
  };
  const ems = {
    inset: INSET_EMS,
    'word-spacing': WORD_SPACING_EMS,
    detail: DETAIL_SCALE,
    'label-indent': LABEL_INDENT_EMS,
    'slot-gap': SLOT_GAP_EMS,
    'amount-gap': AMOUNT_GAP_EMS,
  };
  const declared = (lengths: Record<string, number>, unit: string): string[] =>
    Object.entries(lengths).map(([name, length]) => `--${name}:${length}${unit}`);
  return [
    `@page{size:${width}px ${height}px;margin:0}`,
    `:root{${[...declared(pixels, 'px'), ...declared(ems, 'em')].join(';')}}`,
    ...Object.entries(PADDING).map(([kind, { above }]) => `.${kind}{padding-top:${above}px}`),
  ].join('\n');
}

function sectionView({ table, blocks }: Section): object {
  const { type, columns } = table.grid;
  const pixels = (ems: number): string => `${(ems * type.size).toFixed(2)}px`;
  const style = [
    `width:${pixels(table.ems)}`,
    `font-size:${type.size}px`,
    `--line:${type.line}px`,
    `--columns:${columns.map((column) => pixels(column.ems)).join(' ')}`,
    `--indent:${pixels(Math.max(0, ...columns.map((column) => column.indent)))}`,
    `--label:${pixels(table.labelEms)}`,
  ];
  const blockView = (block: Block): object => ({
    ...block,
    head: block.kind === 'head',
    height: heightOf(block, type.line),
  });
  return { style: style.join(';'), across: columns.length, blocks: blocks.map(blockView) };
}

/** A stack is one run of preformatted lines: a browser draws that several times faster than an element for each. */
function cellMarkup({ lines }: BlockCell): Handlebars.SafeString {
  const markup = lines.map(({ text, tone }) => {
    const escaped = Handlebars.escapeExpression(text);
    return tone && text !== '' ? `<span class="${tone}">${escaped}</span>` : escaped;
  });
  return new Handlebars.SafeString(`${markup.join('\n')}\n`);
}
