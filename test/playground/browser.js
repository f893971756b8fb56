// Starts `finitary playground` and a Chromium, and gives each test a page of its own.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { bin } from '../../scripts/build/project.js';

const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking'];

function chromiumPath() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.FINITARY_CHROMIUM ?? onPath.find(existsSync);
  if (path) return path;
  throw new Error('No chromium is on the PATH. Install it, or set FINITARY_CHROMIUM to a browser.');
}

/** The server and the browser. */
export class Site {
  /** Uncaught errors, console errors (which include breaches of the CSP) and outside requests. */
  faults = [];

  async start() {
    this.browser = await chromium.launch({ executablePath: chromiumPath(), args: FLAGS });
    const stdio = ['ignore', 'pipe', 'inherit'];
    this.server = spawn(process.execPath, [bin, 'playground', '--port', '0'], { stdio });
    const [line] = await Promise.race([
      once(this.server.stdout, 'data'),
      once(this.server, 'exit'),
    ]);
    this.url = new URL(String(line).trim()).href;
  }

  /** Opens a fragment, or the link to some settings, and waits for its answer. */
  async open(link = '', options = {}) {
    const page = await this.browser.newPage(options);
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on('console', (entry) => entry.type() === 'error' && this.faults.push(entry.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(this.url)) this.faults.push(`Request for ${request.url()}`);
    });
    const fragment = typeof link === 'string' ? link : `#${new URLSearchParams({ v: 1, ...link })}`;
    await page.goto(this.url + fragment);
    await settled(page);
    return page;
  }

  async closePages() {
    for (const context of this.browser.contexts()) await context.close();
  }

  async stop() {
    this.server?.kill();
    await this.browser?.close();
  }
}

/** The one site of a test run. */
export const site = new Site();

/** Waits until the view in sight has its whole answer. */
export const settled = (page) => page.waitForSelector('section:not([hidden])[aria-busy=false]');

/** The texts of what a selector finds in the view in sight. */
export async function texts(page, selector) {
  await settled(page);
  return page.locator('section:not([hidden])').locator(selector).allTextContents();
}

/** The text field with a label. */
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** Clicks the button with a label, and waits for the answer. */
export async function press(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  await settled(page);
}

/** Drops a file on the field with a label, and waits until it has been read or refused. */
export async function drop(page, label, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new globalThis.DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await field(page, label).dispatchEvent('drop', { dataTransfer });
  await page.getByText(name).first().waitFor();
  await settled(page);
}

/** The text of the file that a download button saves. */
export async function download(page, format) {
  const [saved] = await Promise.all([page.waitForEvent('download'), press(page, format)]);
  return readFileSync(await saved.path(), 'utf8');
}

/** All strings over some characters, up to a length. */
export function stringsOver(characters, length) {
  if (length === 0) return [''];
  const shorter = stringsOver(characters, length - 1);
  return ['', ...[...characters].flatMap((first) => shorter.map((rest) => first + rest))];
}

/** Whether a pattern matches a whole word, according to `RegExp`. */
export const matches = (pattern, word) => new RegExp(`^(?:${pattern})$`).test(word);
