import { expect, it } from 'vitest';
import { open, page, shows } from './browser.ts';
import { expectAccessible, onEachScreen, tabTo } from './screens.ts';

const card = (question) => page.locator('.card', { hasText: question }).first();
const bandsOf = (within) => within.locator('.bands button > span:not([class])').allInnerTexts();

onEachScreen(() => {
  it('arrives from a citation with the facts of the callout, and changes the winner by keyboard', async () => {
    await open({ q: 'M1.6' });
    await page.locator('.notice').getByRole('link', { name: 'DIN 13-14:1982, 4' }).press('Enter');
    await shows('With the facts of M1.6');
    const classes = page.locator('.card', { has: page.locator('.winner', { hasText: /6H.*6g|5H.*6h/ }) }).first();
    const diameter = classes.getByLabel('d, mm');
    expect(await diameter.inputValue()).toBe('1.6');
    await tabTo(classes.getByRole('button', { name: /up to 1.4/ }));
    await page.keyboard.press('Enter');
    await expect.poll(() => classes.locator('.winner').innerText()).toMatch(/5H.*6h/);
    expect(await diameter.inputValue()).toBe('1.4');
    await shows('Changed from the facts of M1.6');
    await expectAccessible();
  });

  it('finds a rule by search, and leads to its set and its example', async () => {
    await open({ view: 'rules' });
    await shows('DIN 513-3');
    await page.keyboard.type('47.48');
    const rule = page.getByRole('link', { name: /47.48/ });
    await rule.waitFor();
    await expectAccessible();
    await rule.press('Enter');
    await shows('When position is e and P is at least 7 mm');
    await shows('Wins: For pitches from 7 to 44 mm');
    await expectAccessible();
    await page.getByRole('link', { name: 'All rules on this question' }).press('Enter');
    await shows('Its rules');
    await expectAccessible();
    await page.getByRole('link', { name: 'S40x7-7e' }).press('Enter');
    await shows('Metric buttress thread');
  });
});

it('draws the ranges of es with their gaps, and names an impossible fact', async () => {
  await open({ view: 'rules', clause: 'din-513-3/11.6', q: 'S40x7-7e' });
  const es = card('Which formula gives es');
  await expect.poll(() => bandsOf(es)).toEqual(['up to 6', 'over 6, below 7', 'from 7, up to 44', 'over 44']);
  await es.getByLabel(/^position/).selectOption('c');
  await expect.poll(() => bandsOf(es)).toEqual(['up to 2', 'over 2, below 3', 'from 3, up to 44', 'over 44']);
  await es.getByLabel('P, mm').fill('2.5');
  await expect.poll(() => es.locator('.winner').innerText()).toContain('No formula');
  expect(await es.locator('.lit').innerText()).toContain('over 2 and below 3 mm');
  await es.getByLabel('P, mm').fill('fine');
  await expect.poll(() => es.getByRole('status').innerText()).toMatch(/No answer.*P.*"fine"/s);
});

it('draws a number between the two facts that it is measured against', async () => {
  await open({
    view: 'rules',
    set: 'din-13-14/group-by-length',
    'fact.lower end of N': '5',
    'fact.upper end of N': '15',
  });
  await expect.poll(() => bandsOf(page)).toEqual(['up to 5', 'over 5, up to 15', 'over 15']);
});

it('marks a convention as such, and takes the facts of a decision to its rules', async () => {
  await open({ q: 'M10-6g' });
  await expect
    .poll(() => page.locator('.sources li', { hasText: 'group N' }).first().innerText())
    .toContain('Our convention');
  await open({ q: 'S40x14(P7)-7e', why: 'callout.external.pitchDiameter.tolerance' });
  await page.locator('dialog').getByText('Which rules applied').click();
  await page.locator('dialog .decisions').getByRole('link', { name: /1\.12/ }).click();
  await shows('1.12', '.winner');
  expect(await page.getByLabel('starts').inputValue()).toBe('2');
});

it('says so when an id names nothing', async () => {
  await open({ view: 'rules', rule: 'no-such' });
  await shows('No rule has the id "no-such"');
});
