import axe from 'axe-core';
import { beforeEach, describe, expect } from 'vitest';
import { page } from './browser.ts';

/** Runs the journeys on a desk's screen and on a phone's. */
export function onEachScreen(journeys) {
  describe.each([1280, 390])('at %i px', (width) => {
    beforeEach(() => page.setViewportSize({ width, height: 844 }));
    journeys();
  });
}

/** No violation in light or dark, and nothing that makes the page scroll sideways. */
export async function expectAccessible() {
  await expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(0);
  await page.evaluate(`window.axe || (() => { ${axe.source} })()`);
  // Only the colours differ between the two.
  for (const [colorScheme, runOnly] of [['light'], ['dark', ['color-contrast', 'link-in-text-block']]]) {
    await page.emulateMedia({ colorScheme });
    const found = await page.evaluate(`Promise.all(document.getAnimations().map(({ finished }) => finished))
      .then(() => axe.run(${JSON.stringify({ resultTypes: ['violations'], runOnly })}))
      .then(({ violations }) => violations.map(({ id, nodes }) => id + ' ' + nodes[0].html))`);
    expect(found).toEqual([]);
  }
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(page.viewportSize().width);
}

/** Presses Tab until the target has the focus, which shows that the keyboard reaches it. */
export async function tabTo(target) {
  const element = await target.elementHandle();
  for (let presses = 0; presses < 80; presses++) {
    if (await element.evaluate((one) => one.matches(':focus'))) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${target}`);
}
