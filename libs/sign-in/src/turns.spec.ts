import { setImmediate as tick } from 'node:timers/promises';
import { Turns } from './turns';

it('runs a few at once, refuses past the line, and frees the turn of a job that fails', async () => {
  const turns = new Turns({ atOnce: 2, waiting: 3 });
  const atOnce: number[] = [];
  let running = 0;
  const job = async () => {
    atOnce.push(++running);
    await tick();
    running--;
    throw new Error('ran');
  };
  const take = () => turns.take(job).catch((error: { code?: string; message: string }) => error.code ?? error.message);
  expect(await Promise.all(Array.from({ length: 6 }, take))).toEqual([...Array(5).fill('ran'), 'TOO_MANY_ATTEMPTS']);
  expect(Math.max(...atOnce)).toBe(2);
  expect(await take()).toBe('ran');
});
