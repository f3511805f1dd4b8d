import { hash } from 'node:crypto';
import type { Plugin } from 'graphql-yoga';
import { dataVersion } from '../rules/version.ts';

/** How long a cache may serve an answer unasked, and so how long a corrected figure can take to reach everyone. */
const FRESH_SECONDS = 600;

export function digestOf(content: string | Buffer): string {
  return hash('sha256', content, 'base64url').slice(0, 22);
}

/** Compared weakly, as a proxy that compresses an answer marks its tag W/. */
export function isUnchanged(request: Request, etag: string): boolean {
  const tags = request.headers.get('if-none-match')?.split(',') ?? [];
  return tags.some((tag) => ['*', etag.replace('W/', '')].includes(tag.trim().replace('W/', '')));
}

/** Lets any cache keep a whole answer to GET. The tag digests the answer too, as mended code changes no data version. */
export function useHttpCache(): Plugin {
  const answered = new WeakSet<Request>();
  return {
    onResultProcess({ request, result }) {
      if (request.method === 'GET' && 'data' in result && !result.errors) answered.add(request);
    },
    onResponse({ request, response, setResponse, fetchAPI }) {
      const type = response.headers.get('content-type') ?? '';
      if (!answered.has(request) || !type.includes('json')) {
        if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
        return;
      }
      return response.text().then((body) => {
        const etag = `"${dataVersion()}-${digestOf(type + body)}"`;
        const headers = { etag, 'cache-control': `public, max-age=${FRESH_SECONDS}`, vary: 'Accept' };
        setResponse(
          isUnchanged(request, etag)
            ? new fetchAPI.Response(null, { status: 304, headers })
            : new fetchAPI.Response(body, { headers: { ...headers, 'content-type': type } }),
        );
      });
    },
  };
}
