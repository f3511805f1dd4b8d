import { createReadStream } from 'node:fs';
import { checkFileSize, FileError } from '../files/index.ts';
import type { Terminal } from './terminal.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The bytes of a file, or of standard input for "-". They are counted as they come: a pipe has no size, and may not end. */
export async function readInput(path: string, terminal: Terminal): Promise<Uint8Array> {
  const subject = path === '-' ? 'Standard input' : `"${path}"`;
  let size = 0;
  const chunks: Uint8Array[] = [];
  try {
    const source: AsyncIterable<Uint8Array> = path === '-' ? terminal.readStandardInput() : createReadStream(path);
    for await (const chunk of source) {
      size += chunk.length;
      checkFileSize(size, subject);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof FileError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read "${path}": ${CAUSES[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}
