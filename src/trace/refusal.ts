import type { NoticeCode, RefusalCode } from '../data/codes.ts';
import type { Clause } from '../data/standard.ts';
import type { Decision } from '../rules/engine.ts';
import { countWork, WORK } from '../support/work.ts';

/** An answer stands, but its reader should know this. */
export interface Notice {
  readonly code: NoticeCode;
  readonly message: string;
  readonly clause: Clause | null;
}

interface RefusalDetails {
  clause?: Clause | null;
  decisions?: readonly Decision[];
  /** Inputs that might have been meant. They reach the caller only once they are known to get an answer. */
  guesses?: readonly string[];
  suggest?: () => Promise<string[]>;
}

/** No answer, and why. It is thrown, but is an expected result and not an Error: it has no use for a stack. */
export class Refusal {
  readonly code: RefusalCode;
  readonly message: string;
  readonly clause: Clause | null;
  readonly decisions: readonly Decision[];
  readonly guesses: readonly string[];
  readonly suggest: () => Promise<string[]>;

  constructor(code: RefusalCode, message: string, details: RefusalDetails = {}) {
    countWork(WORK.refusal);
    this.code = code;
    this.message = message;
    this.clause = details.clause ?? null;
    this.decisions = details.decisions ?? [];
    this.guesses = details.guesses ?? [];
    this.suggest = details.suggest ?? (async () => []);
  }

  with({ message = this.message, ...details }: RefusalDetails & { message?: string }): Refusal {
    return new Refusal(this.code, message, { ...this, ...details });
  }
}

/** Turns a thrown refusal into a result. Any other exception is a fault, and stays one. */
export async function attempt<Answer>(work: () => Answer | Promise<Answer>): Promise<Answer | Refusal> {
  try {
    return await work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}

export async function unlessRefused<Answer>(work: () => Answer | Promise<Answer>): Promise<Answer | null> {
  const result = await attempt(work);
  return result instanceof Refusal ? null : result;
}
