import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import example from '../../../examples/bearing-housing.csv?raw';
import { questionsOf } from '../../../src/files/judging/questions.ts';
import type { InspectionFile as Sheet } from '../../../src/files/model.ts';
import { readInspectionFile as readSheet } from '../../../src/files/read-file.ts';
import { InspectionDocument } from '../generated/operations.ts';
import { Answer } from '../parts/answer.tsx';
import { Field } from '../parts/fields.tsx';
import { update, useUrlState } from '../url-state.ts';
import { InspectionReport } from './inspection-report.tsx';

/** Browsers cut a URL off at about 2 MB, and base64 adds a third. */
const MAX_FILE_BYTES = 1_000_000;

type Reading = { source?: string; sheet?: Sheet; error?: string };

function useSheet(text: string | undefined, file: string | undefined): Reading {
  const source = file ?? text;
  const [reading, setReading] = useState<Reading>({});
  useEffect(() => {
    const read = async (): Promise<Sheet> =>
      readSheet(file ? Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0)) : new TextEncoder().encode(text));
    let current = true;
    const show = (result: Reading): unknown => current && setReading({ source, ...result });
    if (source)
      read().then(
        (sheet) => show({ sheet }),
        (error: Error) => show({ error: error.message }),
      );
    return () => {
      current = false;
    };
  }, [source]);
  return reading.source === source ? reading : {};
}

export function InspectionView(): JSX.Element {
  const { note, sheet: text, file, fileName } = useUrlState();
  const { sheet, error } = useSheet(text, file);
  const [fileError, setFileError] = useState('');
  const open = async (picked: File | undefined): Promise<void> => {
    if (!picked) return;
    const tooLarge = picked.size > MAX_FILE_BYTES;
    setFileError(tooLarge ? `${picked.name} is over the limit of 1 MB. Use "toltrace inspect" for it.` : '');
    const bytes = new Uint8Array(tooLarge ? new ArrayBuffer(0) : await picked.arrayBuffer());
    update({
      sheet: undefined,
      fileName: picked.name,
      file: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')),
    });
  };
  const type = (typed: string, more = {}): void => {
    setFileError('');
    update({ sheet: typed, file: undefined, fileName: undefined, ...more });
  };
  const characteristics = sheet ? [...questionsOf(sheet, 'MM').inputs] : [];
  const oneRow = (path: string): { variables: object; path: string } => {
    const [field, list, at, ...rest] = path.split('.');
    return {
      variables: { note, characteristics: characteristics.slice(Number(at), Number(at) + 1) },
      path: [field, list, 0, ...rest].join('.'),
    };
  };
  return (
    <>
      <div class="fields screen">
        <label class="main">
          Paste or drop a sheet with the columns Callout and Measured
          <textarea
            rows={4}
            value={text ?? ''}
            placeholder={fileName}
            onInput={(event) => type(event.currentTarget.value)}
            onDragOver={(event) => event.preventDefault()}
            onDrop={(event) => {
              event.preventDefault();
              open(event.dataTransfer?.files[0]);
            }}
          />
        </label>
        <Field name="note" label="Title-block note" value={note} placeholder="ISO 2768-mK" />
        <label>
          Or open CSV, TSV or xlsx
          <input type="file" onChange={(event) => open(event.currentTarget.files?.[0])} />
        </label>
        <button type="button" onClick={() => type(example, { note: 'ISO 2768-mK' })}>
          Try an example
        </button>
      </div>
      {(fileError || error) && (
        <p class="refusal" role="alert">
          {fileError || error}
        </p>
      )}
      {sheet && (
        <Answer key={file ?? text} document={InspectionDocument} variables={{ note, characteristics }} narrow={oneRow}>
          {({ inspect }) => <InspectionReport sheet={sheet} answer={inspect} />}
        </Answer>
      )}
    </>
  );
}
