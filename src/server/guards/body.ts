import type { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { unreadableRequest } from '../errors.ts';
import { overQuota, type Quotas } from './quotas.ts';

/** Up to this length, a body is left to Yoga, which keeps each of its chunks however small. */
const SHORT_BODY = 65_536;

function tooLarge(quotas: Quotas): GraphQLError {
  const words = (most: string): string =>
    `The request body is too large: the limit is ${most} bytes. Judge a large file with the command "toltrace inspect".`;
  return overQuota(quotas, 'bodyBytes', words, { status: 413 });
}

/** Gives the body, or null for one that is too large. `onTooLarge` is called as soon as that is known. */
async function read(request: Request, quotas: Quotas, onTooLarge: () => void): Promise<Buffer<ArrayBuffer> | null> {
  let kept = Number(request.headers.get('content-length')) > quotas.bodyBytes ? null : Buffer.alloc(0);
  let size = 0;
  if (!kept) onTooLarge();
  // It reads on past the limit: a client that is cut off while it sends never sees the refusal.
  for await (const chunk of request.body as unknown as AsyncIterable<Uint8Array>) {
    if (!kept) continue;
    const end = size + chunk.byteLength;
    if (end > quotas.bodyBytes) {
      kept = null;
      onTooLarge();
      continue;
    }
    if (end > kept.length) kept = Buffer.concat([kept], 2 * end);
    kept.set(chunk, size);
    size = end;
  }
  return kept?.subarray(0, size) ?? null;
}

function readWithinLimit(request: Request, quotas: Quotas): Promise<Buffer<ArrayBuffer>> {
  // Node hangs up on such a client as soon as it is answered, so its refusal must wait for the end of the body.
  const closes = request.headers.get('connection')?.toLowerCase() === 'close';
  return new Promise((resolve, reject) => {
    read(request, quotas, () => closes || reject(tooLarge(quotas))).then(
      (body) => (body ? resolve(body) : reject(tooLarge(quotas))),
      () => reject(unreadableRequest('The body broke off.')),
    );
  });
}

/** In place of Yoga's own, which does not name its limit, and pipes even a short body through a counter. */
export function useBodyLimit(quotas: Quotas): Plugin {
  return {
    onRequestParse({ request, requestParser, setRequestParser, fetchAPI }) {
      const length = Number(request.headers.get('content-length') ?? Number.NaN);
      if (request.method !== 'POST' || length <= Math.min(SHORT_BODY, quotas.bodyBytes)) return;
      // There is no stream where a framework has read the body already.
      if (requestParser && request.body) {
        const { url, method, headers } = request;
        setRequestParser(async () =>
          requestParser(new fetchAPI.Request(url, { method, headers, body: await readWithinLimit(request, quotas) })),
        );
      } else if (length > quotas.bodyBytes) throw tooLarge(quotas);
    },
  };
}
