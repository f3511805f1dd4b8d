import { Lexer, Source, type Token, TokenKind } from 'graphql';
import { LIMITS, overLimit } from './limits.ts';

const NESTING: Readonly<Partial<Record<TokenKind, number>>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
};

const USE_VARIABLES = 'Send long lists as variables.';

export function checkNesting(levels: number): void {
  if (levels <= LIMITS.nesting) return;
  throw overLimit(
    'nesting',
    (most) => `The query is nested too deeply: the limit is ${most} brackets, and a depth of ${LIMITS.depth} fields.`,
  );
}

/** Checks a query before the parser, which recurses, sees it. Gives its tokens; a comment is one, as it is kept too. */
export function checkText(query: string): number {
  if (query.length > LIMITS.queryCharacters) {
    throw overLimit(
      'queryCharacters',
      (most) => `The query is too long: the limit is ${most} characters. ${USE_VARIABLES}`,
    );
  }
  const lexer = new Lexer(new Source(query));
  let [tokens, nesting] = [0, 0];
  const next = (token: Token): Token => token.next ?? (lexer.advance() && next(token));
  for (let token = next(lexer.token); token.kind !== TokenKind.EOF; token = next(token)) {
    nesting += NESTING[token.kind] ?? 0;
    if (++tokens > LIMITS.tokens) {
      throw overLimit('tokens', (most) => `The query has too many tokens: the limit is ${most}. ${USE_VARIABLES}`);
    }
    checkNesting(nesting);
  }
  return tokens;
}
