import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type ColumnChoice, ENCODINGS, ROLES } from '../../../src/files/index.ts';
import { Choice, Field } from '../parts/fields.tsx';
import { chooseColumn, useChoices } from './choices.ts';
import type { Source } from './source.ts';
import type { Layout } from './work/use-inspection.ts';

const ROLE_OPTIONS = Object.entries(ROLES);

function RoleOptions(): JSX.Element {
  return (
    <>
      {ROLE_OPTIONS.map(([role, words]) => (
        <option key={role} value={role}>
          {words}
        </option>
      ))}
    </>
  );
}

function Columns({ found, chosen }: { found: Layout['columns']; chosen: readonly ColumnChoice[] }): JSX.Element {
  // A choice that fits no column, or that makes the file unreadable, can still be taken back.
  const others = chosen.filter(({ heading }) => !found.some((column) => column.heading === heading));
  const columns = [...found, ...others.map((choice) => ({ ...choice, readAs: 'your choice' }))];
  return (
    <ul class="column-list">
      {columns.map(({ heading, role, readAs }) => {
        const choice = chosen.find((one) => one.heading === heading);
        return (
          <li key={heading} class={role === 'unknown' ? 'unknown' : undefined}>
            <label>
              <span>
                <strong>{heading}</strong>: {readAs}
              </span>
              <select
                value={choice?.role ?? ''}
                onChange={(event) => chooseColumn(chosen, heading, event.currentTarget.value)}
              >
                <option value="">{choice ? 'go by its heading' : 'correct this…'}</option>
                <RoleOptions />
              </select>
            </label>
          </li>
        );
      })}
    </ul>
  );
}

/** For a file in which no header was found, and so no column. */
function ColumnForm({ chosen }: { chosen: readonly ColumnChoice[] }): JSX.Element {
  const add = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    chooseColumn(chosen, String(fields.get('heading')).trim(), String(fields.get('role')));
    event.currentTarget.reset();
  };
  return (
    <form class="fields" onSubmit={add}>
      <label>
        The column headed
        <input name="heading" required autocomplete="off" />
      </label>
      <label>
        holds
        <select name="role">
          <RoleOptions />
        </select>
      </label>
      <button type="submit">Name the column</button>
    </form>
  );
}

function inShort({ format, columns }: Layout): string {
  const unknown = columns.filter(({ role }) => role === 'unknown').length;
  return [format, columns.length > 0 && `${columns.length} columns`, unknown > 0 && `${unknown} not known`]
    .filter(Boolean)
    .join(', ');
}

interface LayoutProps {
  source: Source;
  layout?: Layout;
  /** Whether a choice here may be what the file needs. */
  isInDoubt: boolean;
}

export function HowItIsRead({ source, layout, isInDoubt }: LayoutProps): JSX.Element {
  const { columns, worksheet } = useChoices();
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    if (isInDoubt) setOpen(true);
  }, [isInDoubt]);
  const isWorkbook = source.bytes[0] === 0x50 && source.bytes[1] === 0x4b && source.bytes[2] === 3;
  const encodings = Object.fromEntries([['', 'as found'], ...Object.keys(ENCODINGS).map((name) => [name, name])]);
  return (
    <details class="card screen" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>How the file is read{layout && <span class="quiet">: {inShort(layout)}</span>}</summary>
      {isOpen && (
        <>
          {source.text === undefined && (
            <div class="fields">
              {isWorkbook ? (
                <Field name="worksheet" label="Worksheet" value={worksheet} placeholder="the one with readings" />
              ) : (
                <Choice name="encoding" label="Encoding" options={encodings} />
              )}
            </div>
          )}
          <Columns found={layout?.columns ?? []} chosen={columns} />
          {!layout && <ColumnForm chosen={columns} />}
        </>
      )}
    </details>
  );
}
