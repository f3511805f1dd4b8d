import { BASE_UNITS_PER, type Unit } from '../data/units.ts';
import type { Quantity } from './quantity.ts';
import { Refusal } from './refusal.ts';
import { input } from './steps.ts';

/** 100 m: beyond every standard held, and small enough for sums of nanometres to stay exact. */
const LARGEST = 100_000;

interface Allowance {
  zero?: boolean;
}

/** Refuses, by the name that the caller knows it under, a number that no drawing or gauge would give. */
export function checkNumber(name: string, number: number, unit: Unit, allow: Allowance = {}): number {
  const refuse = (code: 'OUT_OF_SCOPE' | 'UNREADABLE', cause: string): never => {
    throw new Refusal(code, `${name} is ${number}, which is ${cause}.`);
  };
  if (Number.isNaN(number)) refuse('UNREADABLE', 'not a number');
  if (number < 0) refuse('OUT_OF_SCOPE', 'negative');
  if (number === 0 && !allow.zero) refuse('OUT_OF_SCOPE', 'not greater than zero');
  if (number > LARGEST) refuse('OUT_OF_SCOPE', `too large: the limit is ${LARGEST} ${unit}`.trim());
  const scaled = number * BASE_UNITS_PER[unit];
  const whole = Math.round(scaled);
  // The slack admits the noise of a binary sum such as 0.1 + 0.2.
  if (Math.abs(scaled - whole) > 1e-3 || (whole === 0 && number !== 0)) {
    refuse('UNREADABLE', `too precise: give at most ${unit === 'µm' ? 3 : 6} decimals`);
  }
  return whole / BASE_UNITS_PER[unit];
}

export function checkedInput(symbol: string, name: string, number: number, unit: Unit, allow?: Allowance): Quantity {
  return input(symbol, checkNumber(name, number, unit, allow), unit);
}
