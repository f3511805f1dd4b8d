/** Of the pitch diameter, as far as its tables are held. */
export const PITCH_CLASSES = { grades: [7, 8, 9], positions: ['H', 'c', 'e'] } as const;
