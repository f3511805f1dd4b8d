import { handleMaybePromise } from '@whatwg-node/promise-helpers';
import type { Plugin } from 'graphql-yoga';
import { unreadableRequest } from '../errors.ts';

function refuseParameters(error: unknown): never {
  if (!(error instanceof SyntaxError || error instanceof URIError)) throw error;
  const message = 'The parameters cannot be read: they must be URL-encoded, and `variables` and `extensions` JSON.';
  throw unreadableRequest(message);
}

/** Yoga's Node adapter sends the stack of whatever is thrown at it, or its message if it has none. */
function withoutStack(request: Request, error: unknown): Error {
  const isFault = URL.canParse(request.url, 'http://localhost');
  if (isFault) console.error(error);
  const message = isFault ? 'Unexpected error.' : 'The Host header and the path do not make a URL.';
  return Object.assign(new Error(message), { stack: undefined, status: isFault ? 500 : 400 });
}

/** Yoga takes a malformed Host header, or bad JSON in a URL or a form, for a fault of its own. */
export function useMalformedRequests(): Plugin {
  return {
    instrumentation: {
      // Being async, it also makes the handler's `fetch` always give a promise.
      async request({ request }, handle) {
        try {
          await handle();
        } catch (error) {
          throw withoutStack(request, error);
        }
      },
    },
    onRequestParse({ requestParser, setRequestParser }) {
      if (requestParser)
        setRequestParser((request) =>
          handleMaybePromise(
            () => requestParser(request),
            (params) => params,
            refuseParameters,
          ),
        );
    },
  };
}
