import { EXIT, type ExitCode, type Terminal } from '../terminal.ts';

export interface ServeOptions {
  readonly port?: string;
  readonly host?: string;
}

export async function serve({ port, host }: ServeOptions, { env, write }: Terminal): Promise<ExitCode> {
  // Loaded here, so that the other commands do not wait for the server's modules.
  const { listen } = await import('../../server/listen.ts');
  write(`toltrace is at ${await listen({ PORT: port ?? env.PORT, HOST: host ?? env.HOST })}\n`);
  return EXIT.passed;
}
