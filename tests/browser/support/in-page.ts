/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// These run in the browser, so each must stand alone.

/** The visible control of that name, in the nearest row or section that has the words `near`. */
export function controlNamed(name: string, near = ''): HTMLElement | undefined {
  const words = (text?: string | null) => (text ?? '').replace(/\s+/g, ' ').replace(/ \*$/, '').trim();
  const controls = [...document.querySelectorAll<HTMLInputElement>('a, button, summary, input, select')].filter((one) =>
    one.checkVisibility(),
  );
  const namesOf = (one: HTMLInputElement) => [one.ariaLabel, (one.labels?.[0] ?? one).innerText].map(words);
  const exact = controls.filter((one) => namesOf(one).includes(name));
  const named = exact.length > 0 ? exact : controls.filter((one) => namesOf(one).some((own) => own.startsWith(name)));
  const distance = (one: HTMLElement | null): number => {
    if (!one || one === document.body) return near ? Infinity : 0;
    return words(`${one.ariaLabel ?? ''} ${one.innerText}`).includes(near) ? 0 : 1 + distance(one.parentElement);
  };
  return named.filter((one) => distance(one) < Infinity).sort((a, b) => distance(a) - distance(b))[0];
}

/** Whether the page is a new one, is no job's progress, and waits for none of its parts. */
export function hasArrived(): boolean {
  const isWaiting = document.querySelector('html[data-left], .htmx-request, .htmx-settling, progress, [data-go]');
  return document.readyState === 'complete' && !isWaiting;
}

/** The words of the section that has that heading, or of the whole page. */
export function wordsUnder(heading = ''): string {
  const title = [...document.querySelectorAll('h2')].find((one) => heading && one.innerText.startsWith(heading));
  const part = heading ? title?.closest('section') : document.body;
  return (part?.innerText ?? '').replace(/\s+/g, ' ');
}

export function rowsUnder(heading = ''): string[] {
  const title = [...document.querySelectorAll('h2')].find((one) => heading && one.innerText.startsWith(heading));
  const rows = [...(title?.closest('section') ?? document).querySelectorAll<HTMLElement>('tbody tr')];
  return rows.filter((row) => row.checkVisibility()).map((row) => row.innerText.replace(/\s+/g, ' ').trim());
}
