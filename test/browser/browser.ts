import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';

function browserPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync);
  if (!found) throw new Error('No Chromium is on PATH. Install it, or set CHROMIUM to its path.');
  return found;
}

let server: ChildProcess, browser: Browser, faults: string[];
/** Importing this file gives a test file a server, a browser, and a new page for each test. */
export let origin: string, page: Page;

beforeAll(async () => {
  server = spawn(process.execPath, ['dist/cli/main.js', 'serve'], {
    env: { ...process.env, PORT: '0', HOST: '127.0.0.1' },
  });
  [origin] = /http:\/\/[\d.:]+/.exec(String(await once(server.stdout, 'data')));
  browser = await chromium.launch({
    executablePath: browserPath(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

beforeEach(async () => {
  page = await browser.newPage();
  faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(origin) && faults.push(request.url()),
  );
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

export const open = (state = {}) => page.goto(`${origin}/#${new URLSearchParams(state)}`);
export const shows = (text, within = 'main') => expect.poll(() => page.locator(within).innerText()).toContain(text);
