import { setFlagsFromString } from 'node:v8';
import { type Flags, readSettings } from '../../server/hosting/settings.ts';
import { EXIT, type ExitCode, type Terminal } from '../terminal.ts';

export async function serve(flags: Flags, { env, write, untilStopped }: Terminal): Promise<ExitCode> {
  const settings = readSettings(flags, env);
  // On a large machine V8 lets garbage grow to three times the live heap, so memory would swing by hundreds of MB.
  setFlagsFromString('--heap-growing-percent=100');
  // V8 would keep the source and code of every compiled query long after the server has let go of it.
  setFlagsFromString('--no-compilation-cache');
  // Loaded here, so that the other commands do not wait for the server's modules.
  const { listen } = await import('../../server/listen.ts');
  const { url, stop } = await listen(settings, write);
  const stopped = untilStopped();
  write(`toltrace is at ${url}\n`);
  await stopped;
  await stop();
  return EXIT.passed;
}
