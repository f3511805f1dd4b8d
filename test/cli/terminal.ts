import { Readable } from 'node:stream';
import { run } from '../../src/cli/program.ts';

export async function toltrace(args: string[], input: string | Uint8Array | Readable = '') {
  const result = { out: '', err: '', code: -1 };
  result.code = await run(args, {
    write: (text) => {
      result.out += text;
    },
    warn: (text) => {
      result.err += text;
    },
    readStandardInput: () => (input instanceof Readable ? input : Readable.from([Buffer.from(input)])),
    env: {},
  });
  return result;
}
