import { readFile } from 'node:fs/promises';
import type { Terminal } from './terminal.ts';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The bytes of a file, or of standard input for "-". */
export async function readInput(path: string, terminal: Terminal): Promise<Uint8Array> {
  try {
    return await (path === '-' ? terminal.readStandardInput() : readFile(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read "${path}": ${CAUSES[code] ?? message}.`);
  }
}
