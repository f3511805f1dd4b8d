import { hash } from 'node:crypto';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Plugin } from 'graphql-yoga';
import { lazy } from '../../tolerances/lazy.ts';
import { digestOf, isUnchanged } from '../http-cache.ts';
import { renderGraphiql } from './render-graphiql.ts';

/** The page's one script runs by its digest. The editor makes styles and workers of its own. */
function policyFor(html: Buffer): string {
  const script = html.subarray(html.indexOf('<script>') + '<script>'.length, html.lastIndexOf('</script>'));
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash('sha256', script, 'base64')}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    'worker-src blob:',
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Made once, and only if someone asks. Yoga's own page would load from a CDN. */
const page = lazy(async () => {
  const plain = await renderGraphiql();
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': policyFor(plain),
    'cache-control': 'no-cache',
    etag: `W/"${digestOf(plain)}"`,
    vary: 'Accept, Accept-Encoding',
  };
  return { plain, packed: await promisify(gzip)(plain), headers };
});

export function useGraphiql(): Plugin {
  return {
    onRequest({ request, url, fetchAPI: { Response }, endResponse }) {
      if (request.method !== 'GET' || !request.headers.get('accept')?.includes('text/html')) return;
      if (!/^\/graphql\/?$/.test(url.pathname)) return;
      return page().then(({ plain, packed, headers }) => {
        if (isUnchanged(request, headers.etag)) return endResponse(new Response(null, { status: 304, headers }));
        if (!/\bgzip\b(?!;q=0(?![.\d]*[1-9]))/.test(request.headers.get('accept-encoding') ?? '')) {
          return endResponse(new Response(plain, { headers }));
        }
        endResponse(new Response(packed, { headers: { ...headers, 'content-encoding': 'gzip' } }));
      });
    },
  };
}
