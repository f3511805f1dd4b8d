import { tasks } from './tasks.ts';

addEventListener('message', async ({ data: { name, args }, ports: [reply] }) => {
  const task = tasks[name as keyof typeof tasks] as (...args: unknown[]) => unknown;
  try {
    reply?.postMessage({ result: await task(...args) });
  } catch (error) {
    reply?.postMessage({ error: (error as Error).message });
  }
});
