import type { GraphQLError } from 'graphql';
import type { Plugin } from 'graphql-yoga';
import { LIMITS, overLimit } from './limits.ts';

function tooLarge(): GraphQLError {
  return overLimit('bodyBytes', (most) => `The request body is too large: the limit is ${most} bytes.`, {
    status: 413,
  });
}

/** Reads on past the limit, keeping nothing: a client that is cut off while it sends never sees the refusal. */
function readWithinLimit(body: AsyncIterable<Uint8Array>): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const read = async (): Promise<void> => {
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of body) {
        if (size > LIMITS.bodyBytes) continue;
        size += chunk.byteLength;
        if (size > LIMITS.bodyBytes) reject(tooLarge());
        else chunks.push(chunk);
      }
      resolve(Buffer.concat(chunks));
    };
    read().catch(reject);
  });
}

/** In place of Yoga's own, which does not name its limit, and pipes even a body of known length through a counter. */
export function useBodyLimit(): Plugin {
  return {
    onRequestParse({ request, requestParser, setRequestParser, fetchAPI }) {
      const length = request.headers.get('content-length');
      if (Number(length) > LIMITS.bodyBytes) throw tooLarge();
      if (length !== null || !requestParser || request.method !== 'POST') return;
      setRequestParser(async ({ url, method, headers, body }) =>
        requestParser(
          new fetchAPI.Request(url, {
            method,
            headers,
            body: body && (await readWithinLimit(body as unknown as AsyncIterable<Uint8Array>)),
          }),
        ),
      );
    },
  };
}
