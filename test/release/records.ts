import { readdirSync, readFileSync } from 'node:fs';

const folder = new URL('./', import.meta.url);

/** A folder for each release, written by scripts/record-release.ts. `links.json` is kept by hand. */
export const RELEASES = readdirSync(folder, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

export const recorded = (release, file) => readFileSync(new URL(`${release}/${file}`, folder), 'utf8');
