export interface FitClass {
  readonly letter: string;
  /** "IT7" */
  readonly grade: string;
}

export interface FitCallout {
  readonly size: number;
  readonly hole?: FitClass;
  readonly shaft?: FitClass;
}

export function fitClassText({ letter, grade }: FitClass): string {
  return letter + grade.slice('IT'.length);
}

export function fitText({ size, hole, shaft }: FitCallout): string {
  return `${size} ${[hole, shaft].flatMap((fitClass) => (fitClass ? fitClassText(fitClass) : [])).join('/')}`;
}
