import type { RefusalCode } from '../data/codes.ts';

interface Details {
  readonly code?: RefusalCode;
  readonly isOfNote?: boolean;
}

/** A file that gets no report. The message names the cause, and says what to do. */
export class FileError extends Error {
  override readonly name = 'FileError';
  readonly code: RefusalCode;
  /** Whether the cause is the general note that came with the file. */
  readonly isOfNote: boolean;

  constructor(message: string, { code = 'UNREADABLE', isOfNote = false }: Details = {}) {
    super(message);
    this.code = code;
    this.isOfNote = isOfNote;
  }
}
