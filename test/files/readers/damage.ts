import fc from 'fast-check';
import { expect } from 'vitest';
import { FileError } from '../../../src/files/file-error.ts';

/** Cuts and alters copies of a file, and expects of each a result with finite numbers or a short message. */
export function expectResultOrMessage(read, text) {
  const place = fc.nat(text.length);
  const scrap = fc.constantFrom('', '0', '-', '9e999', '/0', '\n', '\x0f', '\x14', '<', 'K', '&x;', ' xId="1"', '\0');
  const edits = fc.array(fc.tuple(place, fc.constantFrom(0, 1, 2, 30, 1e6), scrap), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(edits, (list) => {
      const damaged = list.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text);
      let file: unknown;
      try {
        file = read(Buffer.from(damaged));
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
        expect(error.message).toMatch(/^.{20,300}$/s);
        return;
      }
      JSON.stringify(file, (_, value) => {
        if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
        return value;
      });
    }),
    { seed: 11, numRuns: 500 },
  );
}
