/** Of the pitch diameter: clauses 5 and 6. */
export const PITCH_CLASSES = { grades: [7, 8, 9], positions: ['H', 'c', 'e'] } as const;
