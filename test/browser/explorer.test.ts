import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { open, page, shows } from './browser.ts';

it('answers as you type, explains a number by keyboard, and shares the state', async () => {
  await open();
  await page.getByLabel('Callout').pressSequentially('M10-6g');
  await shows('M10x1.5-6g');
  await page.getByRole('button', { name: '8.862' }).press('Enter');
  await shows('Td2 = 132 µm', 'dialog');
  await page.reload();
  await expect.poll(() => page.locator('dialog mark').allInnerTexts()).toEqual(['-32', '132']);
  await page.keyboard.press('Escape');
  await page.getByLabel('Show').selectOption('inch');
  await shows('0.34890');
});

it('leads from a refusal to its suggestion, and shows typed text as text', async () => {
  await open({ q: 'M1-6H' });
  await page.getByRole('link', { name: 'M1x0.25-5H', exact: true }).click();
  await shows('0.838');
  await page.getByLabel('Callout').fill('<b>bold</b>');
  await shows('"<b>bold</b>" is not');
});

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

it.each([
  [{ q: 'S40x7' }, '34.625'],
  [{ q: 'Ø25 H7/g6' }, 'clearance fit'],
  [{ view: 'general', size: '6.01' }, '±0.200 mm'],
  [{ view: 'advice', length: '20' }, '7g6g'],
  [{ view: 'coating', thickness: '12' }, 'Class 6e would take it'],
  [{ view: 'wires' }, '0.866'],
  [{ view: 'inspection', sheet: 'callout,measured\n42 ±0.1,42\n?,1' }, '1 refused'],
  [{ view: 'catalogue', search: 'multi-start' }, 'Table 15'],
  [{ view: 'catalogue', clause: 'din-513-3/11.6' }, 'P is at most 6 mm'],
  [{ view: 'audit', over: '3' }, '-170'],
])('shows %j at phone width, light and dark, with no serious violation', async (state, text) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(state);
  await shows(text);
  await page.evaluate(axe.source);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
    expect(
      violations
        .filter(({ impact }) => ['serious', 'critical'].includes(impact))
        .map(({ id, nodes }) => `${id} ${nodes[0].html}`),
    ).toEqual([]);
  }
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(360);
});
