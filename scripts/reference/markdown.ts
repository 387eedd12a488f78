const MADE = '`npm run reference` makes this page from the definitions.';

export const code = (text: string): string => `\`${text}\``;

export function page(title: string, opening: string, ...parts: readonly string[]): string {
  return `${[`# ${title}`, `${MADE} ${opening}`, ...parts].join('\n\n')}\n`;
}

/** Unpadded, so that one changed definition changes one line. */
export function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}
