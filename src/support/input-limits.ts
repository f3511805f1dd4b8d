/** Of a callout, a note or a class. It also bounds the time that any pattern can take to read one. */
export const MAX_TEXT_LENGTH = 200;
export const MAX_DESIGNATIONS = 1000;
export const MAX_CHARACTERISTICS = 10_000;
/** Of one characteristic, and of all in one inspection. */
export const MAX_READINGS = 1000;
export const MAX_READINGS_IN_ALL = 50_000;
