import { hash } from 'node:crypto';
import type { Plugin } from 'graphql-yoga';
import { dataVersion } from '../../rules/version.ts';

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

/**
 * Lets a cache keep a whole answer to GET: only the caller's own if `isPrivate`, as a plugin may admit some callers and
 * not others. The tag digests the answer too, as mended code changes no data version.
 */
export function useHttpCache(isPrivate: boolean): Plugin {
  const control = `${isPrivate ? 'private' : 'public'}, max-age=${FRESH_SECONDS}`;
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
        const { headers } = response;
        headers.set('etag', etag);
        headers.append('vary', 'Accept');
        if (!headers.has('cache-control')) headers.set('cache-control', control);
        const unchanged = isUnchanged(request, etag);
        if (unchanged) for (const name of ['content-type', 'content-length']) headers.delete(name);
        setResponse(new fetchAPI.Response(unchanged ? null : body, { status: unchanged ? 304 : 200, headers }));
      });
    },
  };
}
