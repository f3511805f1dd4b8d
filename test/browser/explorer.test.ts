import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { open, page, shows } from './browser.ts';
import { expectAccessible, onEachScreen } from './screens.ts';

it('never lets a slow reply overwrite a newer one', async () => {
  const held = new Promise((resolve) =>
    page.route('**/graphql', (route) =>
      route.request().postData().includes('"M12"') ? resolve(route) : route.continue(),
    ),
  );
  await open({ q: 'M12' });
  const route = await held;
  await page.getByLabel('Callout').fill('M16');
  await shows('M16x2-6H/6g');
  await route.fulfill({ response: await route.fetch() });
  await page.waitForTimeout(300);
  expect(await page.locator('h2').innerText()).toBe('M16x2-6H/6g');
});

it('says so when the server is down', async () => {
  await page.route('**/graphql', (route) => route.abort());
  await open({ q: 'M10' });
  await shows('server is not answering');
});

it('inspects a pasted sheet and a workbook, and downloads the report', async () => {
  await open({ view: 'inspection', note: 'ISO 2768-m' });
  await page.locator('textarea').fill('Sollmaß;Istmaß\n42;42,3\nØ25 H7;25,03');
  await shows('1 passed, 1 failed');
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('Download CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('25,25.021,25.03');
  await page.getByRole('button', { name: '25.021 mm' }).click();
  await shows('IT7 = 21 µm', 'dialog');
  await page.keyboard.press('Escape');
  const buffer = await writeXlsx([
    ['Callout', 'Measured'],
    ['6', 6.2],
  ]).toBuffer();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'part.xlsx', mimeType: 'application/octet-stream', buffer });
  await shows('0 passed, 1 failed');
});

it('opens the query of a view in GraphiQL, where it runs', async () => {
  await open({ q: 'M12' });
  await page.getByText('Open this query in GraphiQL').click();
  await page.locator('.graphiql-execute-button').click();
  await shows('M12x1.75', '.graphiql-response');
});

it('finds a page again as it was left', async () => {
  await open({ q: 'M12' });
  const pages = page.getByRole('navigation');
  await pages.getByRole('link', { name: 'General tolerances' }).click();
  await shows('Linear size');
  await pages.getByRole('link', { name: 'Callout' }).click();
  await shows('M12x1.75-6H/6g');
});

onEachScreen(() => {
  it.each([
    [{ view: 'general', size: '6.01' }, 'over 6 up to 30'],
    [{ view: 'audit', over: '3' }, '-170'],
  ])('shows %j with no violation', async (state, text) => {
    await open(state);
    await shows(text);
    await expectAccessible();
  });
});
