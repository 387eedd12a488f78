/// <reference lib="dom" />
import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'puppeteer-core';

const WIDTHS = [400, 1024, 1366];
let pictures = 0;

/** Holds one tab to what every page owes: no serious barrier, no error, and no word with another site. */
export class Inspector {
  private readonly faults: string[] = [];

  constructor(
    private readonly page: Page,
    origin: string,
  ) {
    const refused = new Set<string>();
    page.on('request', (request) => {
      const url = new URL(request.url());
      if (url.protocol !== 'data:' && url.origin !== origin) this.faults.push(`A request to ${url.origin}`);
    });
    page.on('response', (response) => {
      if (response.request().isNavigationRequest() && response.status() < 500) refused.add(response.url());
    });
    page.on('pageerror', (error) => this.faults.push(String(error)));
    page.on('console', (message) => {
      // Chromium logs a page's own 4xx status, which is how a form says no. It logs each breach of the CSP too.
      const isRefusal = /status of 4\d\d/.test(message.text()) && refused.has(message.location().url ?? '');
      if (message.type() === 'error' && !isRefusal) this.faults.push(`${message.text()} at ${page.url()}`);
    });
  }

  /** Runs axe on the page as it stands. An evaluated script is outside the CSP, which stays as it is. */
  async inspect() {
    const { page } = this;
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
    const violations = await page.evaluate(async () => {
      const found = await (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] });
      return found.violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `axe ${id}: ${nodes[0]?.html}`);
    });
    this.faults.push(...violations.map((violation) => `${violation} at ${page.url()}`));
    if (process.env.PECAN_PICTURES) await this.photograph(process.env.PECAN_PICTURES);
  }

  /** What was found since the last time of asking. */
  report() {
    return this.faults.splice(0);
  }

  /** For looking the pages over: PECAN_PICTURES names a folder. */
  private async photograph(folder: string) {
    const name = `${String(++pictures).padStart(3, '0')}-${(await this.page.title()).replace(/\W+/g, '-')}`;
    for (const width of WIDTHS) {
      await this.page.setViewport({ width, height: 800 });
      await this.page.screenshot({ path: `${join(folder, name)}-${width}.png` });
    }
  }
}
