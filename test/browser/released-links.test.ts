import { describe, it } from 'vitest';
import { RELEASES, recorded } from '../release/records.ts';
import { origin, page, shows } from './browser.ts';

describe.each(RELEASES)('a link of release %s', (release) => {
  it.each(Object.entries(JSON.parse(recorded(release, 'links.json'))))('%s shows what it did', async (link, texts) => {
    await page.goto(`${origin}/${link}`);
    for (const text of texts) await shows(text, link.includes('why=') ? 'dialog' : 'main');
  });
});
