/** The positions of two letters, which ISO 965-4 and ISO 965-5 add for hot-dip galvanizing. */
export const GALVANIZED_POSITIONS: readonly string[] = ['az', 'AZ', 'AX'];

/** The coarse threads that those two standards cover. */
export const GALVANIZED_DIAMETERS: readonly number[] = [
  10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60, 64,
];
