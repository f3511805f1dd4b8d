import { listen } from './listen.ts';

try {
  console.log(`toltrace is at ${await listen(process.env)}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
