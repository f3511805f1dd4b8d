import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { Plugin } from 'graphql-yoga';

// The same folder, seen from src and from dist.
const BUILT = new URL('../../../dist/web/', import.meta.url);

const TYPES: Readonly<Record<string, string>> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

// The xlsx reader unpacks in a worker, which it makes from a blob.
const POLICY =
  "default-src 'self'; img-src data:; worker-src blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

/** Serves the built explorer at /. Its files are read at the start, so no request names a path on the disk. */
export function useExplorer(): Plugin {
  const names = existsSync(BUILT)
    ? ['index.html', ...readdirSync(new URL('assets', BUILT)).map((name) => `assets/${name}`)]
    : [];
  const files = new Map(
    names.map((name) => [
      name === 'index.html' ? '/' : `/${name}`,
      { name, text: readFileSync(new URL(name, BUILT), 'utf8') },
    ]),
  );
  return {
    onRequest({ request, url, fetchAPI, endResponse }) {
      const file = (request.method === 'GET' || request.method === 'HEAD') && files.get(url.pathname);
      if (!file) return;
      const headers = {
        'content-type': `${TYPES[extname(file.name)]}; charset=utf-8`,
        'content-security-policy': POLICY,
        // An asset's name holds a hash of its content.
        'cache-control': url.pathname === '/' ? 'no-cache' : 'public, max-age=31536000, immutable',
      };
      endResponse(new fetchAPI.Response(file.text, { headers }));
    },
  };
}
