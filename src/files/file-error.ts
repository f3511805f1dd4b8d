/** A file that cannot be read in just one way. The message names the cause and the mend. */
export class FileError extends Error {}
