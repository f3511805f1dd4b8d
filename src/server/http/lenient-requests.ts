import { handleMaybePromise } from '@whatwg-node/promise-helpers';
import type { GraphQLParams, Plugin } from 'graphql-yoga';

const BYTE_ORDER_MARK = '\ufeff';

/** Takes what common tools send and Yoga refuses: a byte-order mark, and an empty `operationName`. */
export function useLenientRequests(): Plugin {
  return {
    onRequestParse({ request, requestParser, setRequestParser, fetchAPI }) {
      if (!requestParser || request.method !== 'POST') return;
      const withoutMark = async (
        read: Request,
        error: unknown,
      ): Promise<GraphQLParams | GraphQLParams[] | Response> => {
        const text = await (async () => read.text())().catch(() => '');
        if (!text.startsWith(BYTE_ORDER_MARK)) throw error;
        return requestParser(new fetchAPI.Request(read.url, { method: 'POST', body: text.slice(1) }));
      };
      setRequestParser((read) =>
        handleMaybePromise(
          () => requestParser(read),
          (params) => params,
          (error) => withoutMark(read, error),
        ),
      );
    },
    onParams({ params, setParams }) {
      if (params?.operationName === '') setParams({ ...params, operationName: undefined });
    },
  };
}

/** Answers HEAD as GET. Node leaves out the body, and so does every other host of a fetch handler. */
export function useHeadRequests(): Plugin {
  return {
    onRequest({ request: { method, url, headers }, setRequest, fetchAPI }) {
      if (method === 'HEAD') setRequest(new fetchAPI.Request(url, { headers }));
    },
  };
}
