import type { Unit } from '../data/units.ts';
import { checkNumber } from '../trace/checked-input.ts';

export const NUMBER = String.raw`(\d+(?:\.\d+)?|\.\d+)`;

/** A pattern that matches only at a scanner's position. A space in it is optional, and `#` captures a number. */
export function token(source: string, flags = 'i'): RegExp {
  return new RegExp(` ${source}`.replaceAll(' ', ' ?').replaceAll('#', NUMBER), `y${flags}`);
}

export function readNumber(name: string, digits: string | undefined, unit: Unit = 'mm'): number {
  return checkNumber(name, Number(digits), unit);
}

/** Reads a text from left to right, and never goes back. */
export class Scanner {
  private position = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Moves past the pattern and gives its groups, or stays and gives null. */
  take(pattern: RegExp): (string | undefined)[] | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (!match) return null;
    this.position = pattern.lastIndex;
    return match.slice(1);
  }

  get read(): string {
    return this.text.slice(0, this.position).trim();
  }

  get rest(): string {
    return this.text.slice(this.position).trim();
  }
}
