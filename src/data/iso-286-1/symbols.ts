import { standardTolerances } from './tables.ts';

export const GRADES: readonly string[] = standardTolerances.columns.map(({ key }) => key);

export const SHAFT_LETTERS: readonly string[] = 'a b c cd d e ef f fg g h js j k m n p r s t u v x y z za zb zc'.split(
  ' ',
);

export const HOLE_LETTERS: readonly string[] = SHAFT_LETTERS.map((letter) => letter.toUpperCase());

/** The part of a list from one member to another, both included. */
export function span(list: readonly string[], first: string, last: string): string[] {
  return list.slice(list.indexOf(first), list.indexOf(last) + 1);
}
