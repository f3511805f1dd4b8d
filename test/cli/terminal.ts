import { run } from '../../src/cli/program.ts';

export async function toltrace(args, input = '') {
  const result = { out: '', err: '', code: -1 };
  result.code = await run(args, {
    write: (text) => {
      result.out += text;
    },
    warn: (text) => {
      result.err += text;
    },
    readStandardInput: async () => Buffer.from(input),
    env: {},
  });
  return result;
}
