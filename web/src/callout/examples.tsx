import type { JSX } from 'preact';
import { type State, useLink } from '../url-state.ts';

const NOTE = { note: 'ISO 2768-mK' };

const EXAMPLES: Readonly<Record<string, readonly State[]>> = {
  Threads: [{ q: 'M10-6g' }, { q: 'M20x2-6H/5g6g' }, { q: 'Tr40x7' }, { q: 'S40x14(P7)-7e' }],
  'Inch and pipe threads': [{ q: '1/4-20 UNC-2B' }, { q: '#10-32 UNF-2A' }, { q: 'G 1/2' }, { q: '3/8-18 NPT' }],
  Fits: [{ q: 'Ø25 H7' }, { q: 'Ø25 H7/g6' }, { q: 'Ø25 H7/s6' }],
  'Sizes and holes': [
    { q: '42 +0.2/-0.1' },
    { q: '42', ...NOTE },
    { q: '1.250', note: '.XX ±.01 .XXX ±.005', drawing: 'inch' },
    { q: '4x Ø6.6 THRU CBORE Ø11 DEEP 6.8', ...NOTE },
  ],
  'Form and finish': [{ q: 'position Ø0.3 (M) A B C' }, { q: 'flatness 120', ...NOTE }, { q: 'Ra 1.6' }],
};

export function Examples(): JSX.Element {
  const link = useLink();
  return (
    <div class="examples">
      <p>Type what the drawing says. Click any number in the answer for the table cell, formula and rule behind it.</p>
      {Object.entries(EXAMPLES).map(([kind, examples]) => (
        <div key={kind}>
          <h2>{kind}</h2>
          <p class="offers">
            {examples.map((example) => (
              <a key={example.q} href={link({ drawing: undefined, ...example })}>
                {example.q}
                {example.note && <span class="quiet"> under {example.note}</span>}
              </a>
            ))}
          </p>
        </div>
      ))}
    </div>
  );
}
