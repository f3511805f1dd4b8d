import type { JSX } from 'preact';
import { update, useUrlState } from '../url-state.ts';

interface FieldProps {
  name: string;
  label: string;
  value: string | undefined;
  placeholder?: string;
  main?: boolean;
}

export function Field({ name, label, value, placeholder, main }: FieldProps): JSX.Element {
  return (
    <label class={main ? 'main' : undefined}>
      {label}
      <input
        value={value ?? ''}
        placeholder={placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => update({ [name]: event.currentTarget.value })}
      />
    </label>
  );
}

export function chosen<Key extends string>(options: Record<Key, string>, value: string | undefined): Key {
  const keys = Object.keys(options) as Key[];
  return keys.find((key) => key === value) ?? (keys[0] as Key);
}

export function Choice({
  name,
  label,
  options,
}: {
  name: string;
  label: string;
  options: Record<string, string>;
}): JSX.Element {
  const state = useUrlState();
  return (
    <label>
      {label}
      <select value={chosen(options, state[name])} onChange={(event) => update({ [name]: event.currentTarget.value })}>
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
