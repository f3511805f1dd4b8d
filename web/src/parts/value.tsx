import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { decimal } from '../../../src/support/text-table.ts';
import type { AngleValueFragment, ValueFragment } from '../generated/operations.ts';
import { update, useUrlState } from '../url-state.ts';

export type Shown = ValueFragment | AngleValueFragment;

/** Where each object lies in the reply. The path names a number in the URL, and finds it again in the traced reply. */
export const Paths = createContext<ReadonlyMap<object, string>>(new Map());

export function pathsIn(node: unknown, path: string[] = [], found = new Map<object, string>()): Map<object, string> {
  if (node && typeof node === 'object') {
    found.set(node, path.join('.'));
    for (const [key, child] of Object.entries(node)) pathsIn(child, [...path, key], found);
  }
  return found;
}

export function useUnit(): 'mm' | 'µm' | 'inch' {
  const { unit } = useUrlState();
  return unit === 'um' ? 'µm' : unit === 'inch' ? 'inch' : 'mm';
}

function valueText(value: Shown, unit: 'mm' | 'µm' | 'inch'): string {
  if (value.__typename === 'Angle') return value.text;
  if (unit === 'µm') return String(value.um);
  return unit === 'inch' ? value.inch.toFixed(5) : decimal(value.mm);
}

/** A number that opens its explanation. In a table, the caption carries the unit. */
export function Value({ of, bare, signed }: { of?: Shown | null; bare?: boolean; signed?: boolean }): JSX.Element {
  const [paths, unit] = [useContext(Paths), useUnit()];
  if (!of) return <span title="The standard sets no value">–</span>;
  const sign = signed && of.__typename === 'Length' && of.um > 0 ? '+' : '';
  return (
    <button type="button" class="value" title={`Why? (${of.symbol})`} onClick={() => update({ why: paths.get(of) })}>
      {sign}
      {valueText(of, unit)}
      {bare || of.__typename === 'Angle' ? '' : ` ${unit}`}
    </button>
  );
}

export function Values({ of }: { of: Record<string, Shown | null | undefined> }): JSX.Element {
  return (
    <dl>
      {Object.entries(of).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <Value of={value} />
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}
