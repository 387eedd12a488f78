/// <reference lib="dom" />
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ElementHandle, KeyInput, Page } from 'puppeteer-core';
import { controlNamed, hasArrived, rowsUnder, wordsUnder } from './in-page';
import { Inspector } from './inspector';

const PATIENCE_MS = 60_000;
const WAITING = { polling: 20, timeout: PATIENCE_MS };
const MOST_TABS = 200;

/** Someone at a browser, who knows the pages only by their words. Each page that they reach is inspected. */
export class Person {
  readonly inspector: Inspector;

  constructor(
    readonly page: Page,
    private readonly origin: string,
    private readonly downloads: string,
  ) {
    this.inspector = new Inspector(page, origin);
  }

  visit(address: string) {
    return this.leaveBy(() => this.page.goto(new URL(address, this.origin).href, { timeout: PATIENCE_MS }));
  }

  /** A link or a button that leads to another page. */
  follow(name: string, near?: string) {
    return this.leaveBy(() => this.click(name, near));
  }

  /** The browser's own button. */
  back() {
    return this.leaveBy(() => this.page.goBack({ timeout: PATIENCE_MS }));
  }

  /** A control that keeps the page. */
  async click(name: string, near?: string) {
    await (await this.control(name, near)).click();
  }

  async fill(fields: Record<string, string>, near?: string) {
    for (const [label, text] of Object.entries(fields)) {
      const field = await this.control(label, near);
      const option = await field.evaluate(
        (own, wanted) =>
          [...own.querySelectorAll('option')].find((one) => one.text === wanted || one.value === wanted)?.value,
        text,
      );
      if (option !== undefined) await field.select(option);
      else {
        await field.evaluate((own) => (own.focus(), own.select()));
        await (text ? this.page.keyboard.sendCharacter(text) : this.press('Backspace'));
      }
    }
  }

  type(text: string) {
    return this.page.keyboard.type(text);
  }

  press(key: KeyInput) {
    return this.page.keyboard.press(key);
  }

  /** Enter, where it leads to another page. */
  enter() {
    return this.leaveBy(() => this.press('Enter'));
  }

  async tabTo(name: string, near?: string) {
    const control = await this.control(name, near);
    for (let tabs = 0; !(await control.evaluate((own) => own === document.activeElement)); tabs++) {
      if (tabs === MOST_TABS) throw new Error(`The Tab key does not reach "${name}".`);
      await this.press('Tab');
    }
  }

  /** A field as a screen reader gives it. */
  async field(label: string, near?: string) {
    return (await this.control(label, near)).evaluate((own) => ({
      value: own.value,
      hasFocus: own === document.activeElement,
      isInvalid: own.ariaInvalid === 'true',
      description: document.getElementById(own.getAttribute('aria-describedby') ?? '')?.innerText,
    }));
  }

  /** The words of whatever has the keyboard. */
  focused() {
    return this.page.evaluate(() => (document.activeElement as HTMLElement).innerText);
  }

  reads(heading?: string) {
    return this.page.evaluate(wordsUnder, heading);
  }

  rows(heading?: string) {
    return this.page.evaluate(rowsUnder, heading);
  }

  /** Waits for words that a part of the page is still fetching, and inspects the page with them. */
  async awaits(words: string, heading?: string) {
    await this.until(async () => (await this.reads(heading)).includes(words), `"${words}" never came`);
    await this.arrive();
  }

  /** A file that takes long to make is fetched from its job's page. */
  async download(name: string, near?: string) {
    const before = readdirSync(this.downloads);
    const saved = () =>
      readdirSync(this.downloads).find((file) => /^[^.]+\.\w{3,4}$/.test(file) && !before.includes(file));
    // Reading fails while one page gives way to the next.
    const isReady = async () => (await this.reads().catch(() => '')).includes('Your file is ready');
    await this.click(name, near);
    await this.until(async () => saved() !== undefined || isReady(), 'No file came');
    if (!saved()) await this.click('Download');
    await this.until(async () => saved() !== undefined, 'No file came');
    const path = join(this.downloads, saved()!);
    return { name: saved()!, path, text: readFileSync(path, 'utf8') };
  }

  async control(name: string, near?: string) {
    const found = (await this.page.evaluateHandle(controlNamed, name, near)).asElement();
    if (found) return found as ElementHandle<HTMLInputElement>;
    throw new Error(`There is no "${name}"${near ? ` near "${near}"` : ''} in: ${await this.reads()}`);
  }

  /** Any request may pass through a job's page, which forwards by itself. */
  async arrive() {
    await this.page.waitForFunction(hasArrived, WAITING).catch(async (cause) => {
      throw new Error(`No page came after: ${await this.reads()}`, { cause });
    });
    await this.inspector.inspect();
  }

  private async leaveBy(act: () => Promise<unknown>) {
    await this.page.evaluate(() => document.documentElement.setAttribute('data-left', ''));
    await act();
    await this.arrive();
  }

  private async until(holds: () => Promise<boolean>, otherwise: string) {
    for (const giveUpAt = Date.now() + PATIENCE_MS; !(await holds()); await sleep(WAITING.polling))
      if (Date.now() > giveUpAt) throw new Error(`${otherwise}. The page says: ${await this.reads()}`);
  }
}
