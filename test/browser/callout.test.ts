import { expect, it } from 'vitest';
import { open, page, shows } from './browser.ts';
import { expectAccessible, onEachScreen, tabTo } from './screens.ts';

const box = () => page.getByLabel('Callout', { exact: true });
const title = () => page.locator('.sheet h2').innerText();
const number = (name) => page.getByRole('button', { name, exact: true }).first();

onEachScreen(() => {
  it('goes by keyboard from an empty box to the reason for a number, and back', async () => {
    await open();
    await shows('Ø25 H7/s6');
    await expectAccessible();
    await page.keyboard.type('M10-6g');
    await shows('ISO metric thread, bolt');
    await shows('Pitch diameter d2');
    await tabTo(number('8.862'));
    await page.keyboard.press('Enter');
    await shows('Pitch diameter, min = 8.862 mm = d2 + ei', 'dialog h2');
    await expect.poll(() => page.locator('dialog mark:visible').allInnerTexts()).toEqual(['-32', '132']);
    expect((await page.locator('dialog').innerText()).split('ISO 965-1:2013, Table 5')).toHaveLength(2);
    await tabTo(page.locator('dialog summary', { hasText: 'd2 = 9.026 mm' }));
    await page.keyboard.press('Enter');
    await shows('H = 1.299038 mm', 'dialog');
    await expectAccessible();
    await page.keyboard.press('Escape');
    await expect.poll(() => page.locator(':focus').innerText()).toBe('8.862');
  });

  it('keeps one callout for its wires, coating, gauges, advice and tap drill', async () => {
    await open({ q: 'M12' });
    await shows('Tap drill\n10.200 mm');
    await shows('NOT GO plug');
    await page.getByLabel('Wire, mm').fill('1');
    await page.getByLabel('Reading, mm').fill('12.3');
    // M - 3w + 0.866025 P
    await shows('10.8155 mm, within its limits');
    await page.getByLabel('Coat, µm').fill('13');
    await shows('Class 6e would take it');
    await page.getByLabel('Engagement, mm').fill('30');
    await shows('M12x1.75-7g6g');
    expect(await box().inputValue()).toBe('M12');
    await expectAccessible();
  });

  it('shows a press fit as an interference, and its deciding cell without scrolling sideways', async () => {
    await open({ q: 'Ø25 H7/s6' });
    await shows('Least interference\n0.014 mm\nGreatest interference\n0.048 mm');
    await expectAccessible();
    await page.getByRole('link', { name: 'ei 0.035' }).press('Enter');
    await shows('35', 'dialog mark');
    const { x, y, width, height } = await page.locator('dialog mark').boundingBox();
    expect(x + width).toBeLessThan(page.viewportSize().width);
    expect(y + height).toBeLessThan(page.viewportSize().height);
    await page.getByRole('button', { name: 'Close' }).click();
    await number('0.048 mm').click();
    await shows('Greatest interference = 0.048 mm', 'dialog h2');
  });

  it('compares two callouts, with the rule that differs', async () => {
    await open({ q: 'M1.4' });
    await page.locator('.sheet').getByRole('link', { name: 'Compare' }).press('Enter');
    await shows('Against this one');
    await page.keyboard.type('M1.6');
    await shows('M1.4x0.3-5H/6h\tM1.6x0.35-6H/6g');
    await shows('Pitch\t0.300\t0.350\t+0.050');
    await shows('d up to 1.4 mm');
    await expectAccessible();
  });

  it('identifies an unknown thread, and opens it in inches', async () => {
    await open({ view: 'identify', pitch: '20', pitchIn: 'tpi' });
    await shows('Measure an unknown thread');
    await page.keyboard.type('6.25');
    await shows('Within limits', 'main');
    await expectAccessible();
    await page.getByRole('link', { name: '1/4-20 UNC-2A' }).press('Enter');
    await shows('Pitch diameter d2\t0.2127\t0.2164');
  });

  it('marks the place of a refusal, and shows typed text as text', async () => {
    await open({ q: '25 ±0.1 <b>bold</b> ±' });
    await shows('25 ±0.1 <b>bold</b> ±', '.quoted');
    expect(await page.locator('.quoted mark').innerText()).toMatch(/^</);
    await expectAccessible();
  });
});

it('keeps the last good answer while one types, and refuses only on Enter', async () => {
  await open({ q: 'M12' });
  await expect.poll(title).toBe('M12x1.75-6H/6g');
  for (const key of 'x1.25-6g') {
    const answered = page.waitForResponse((response) => response.request().postData()?.includes('query Callout'));
    await page.keyboard.press('End');
    await page.keyboard.type(key);
    await answered;
    await expect.poll(() => page.locator('main > [aria-busy=true]').count()).toBe(0);
    expect(await page.locator('.refusal').count()).toBe(0);
    expect(await title()).toMatch(/^M12/);
  }
  expect(await title()).toBe('M12x1.25-6g');
  await page.keyboard.type('/');
  await shows('No answer yet.');
  expect(await page.locator('[inert] .sheet h2').innerText()).toBe('M12x1.25-6g');
  await page.keyboard.press('Enter');
  await shows('No answer.', '.refusal');
  expect(await page.locator('.sheet').count()).toBe(0);
});

it('leads from a refusal to its suggestion', async () => {
  await open({ q: 'M1-6H' });
  await page.getByRole('link', { name: 'M1x0.25-5H', exact: true }).click();
  await shows('0.838');
});

it('writes a callout from the pickers', async () => {
  await open();
  await page.getByLabel(/^Size/).selectOption('M8x1');
  await page.getByLabel(/^Class/).selectOption('M8x1-6H');
  await expect.poll(title).toBe('M8x1-6H');
  await page.getByLabel(/^Family/).selectOption('FIT');
  await page.getByLabel(/^Hole/).selectOption('H7');
  await page.getByLabel(/^Shaft/).selectOption('k6');
  await shows('transition fit');
  expect(await box().inputValue()).toBe('Ø25 H7/k6');
});

it('follows the unit and the note of the drawing, and gives every part its limits', async () => {
  await open({ q: '1.250', note: '.XX ±.01 .XXX ±.005', drawing: 'inch' });
  await shows('Size\t1.2450\t1.2550');
  await page.getByLabel('Show').selectOption('mm');
  await shows('Size\t31.623\t31.877');
  await open({ q: 'Ø6.6 THRU ⌴ Ø11 ↧ 5', note: 'ISO 2768-m' });
  for (const row of ['Size\t6.400\t6.800', 'Counterbore\t10.800\t11.200', 'Depth\t4.900\t5.100']) await shows(row);
  expect(await page.locator('main').innerText()).not.toContain('unjudged');
  await open({ q: '1/4-20 UNC-2B ↧12', note: 'ISO 2768-m' });
  await shows('Pitch diameter D2\t0.2175\t0.2224');
  await shows('Depth\t11.800\t12.200');
  await open({ q: 'Ra 1.6' });
  await shows('In µm\tMax\nSurface roughness\t1.6');
  await number('1.6').click();
  await shows('= 1.6 µm', 'dialog h2');
  await open({ q: 'ISO 2768-mK' });
  await shows('Use it as the title-block note');
});

it('takes the tables of a note from the cells that its answer cites', async () => {
  await open({ view: 'general', note: 'DIN 7168-m', size: '42' });
  await shows('±0.300 mm');
  await expect.poll(() => page.locator('caption').first().innerText()).toContain('DIN 7168');
  expect(await page.locator('mark').first().innerText()).toBe('0.3');
});

it('prints the fullest thread on one page, without the controls', async () => {
  await open({ q: 'M20x2', thickness: '5' });
  for (const text of ['Over wires', 'NOT GO plug', 'With 5 µm on']) await shows(text);
  for (const format of ['A4', 'Letter']) {
    expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
  }
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('input:visible, select:visible').count()).toBe(0);
});
