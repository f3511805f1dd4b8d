import { type DocumentNode, parse } from 'graphql';
import { LRUCache } from 'lru-cache';
import { orRequestError, requestError } from './errors.ts';
import { MOST_COMPILED_SELECTIONS } from './executors.ts';
import { checkShape } from './guards/shape.ts';
import { checkText } from './guards/text.ts';
import { validationErrors } from './guards/validation.ts';

export interface CheckedDocument {
  readonly document: DocumentNode;
  readonly selections: number;
  /** An estimate of the memory that it holds, with its compiled code. */
  readonly bytes: number;
}

const CACHE_BYTES = 16_000_000;
const BYTES_A_TOKEN = 300;
const BYTES_A_COMPILED_SELECTION = 4_000;

function check(query: string): CheckedDocument {
  const [tokens, document] = orRequestError('GRAPHQL_PARSE_FAILED', () => [checkText(query), parse(query)] as const);
  const selections = checkShape(document);
  const errors = validationErrors(document);
  if (errors.length) throw new AggregateError(errors.map((error) => requestError('GRAPHQL_VALIDATION_FAILED', error)));
  const code = selections > MOST_COMPILED_SELECTIONS ? 0 : selections * BYTES_A_COMPILED_SELECTION;
  return { document, selections, bytes: 2 * query.length + tokens * BYTES_A_TOKEN + code };
}

/** Parses and validates queries, and keeps the latest good ones up to a size in bytes, which Yoga's cache cannot. */
export class Documents {
  private readonly cache = new LRUCache<string, CheckedDocument>({
    max: 200,
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes,
  });

  get(query: string): CheckedDocument {
    let checked = this.cache.get(query);
    if (!checked) {
      // A copy, as a slice would keep the whole request body alive.
      const text = structuredClone(query);
      checked = check(text);
      this.cache.set(text, checked);
    }
    return checked;
  }
}
