// Run by test/package/runner.test.ts, which checks that each fault fails its own test alone.
import { nextFrame } from './index.js';

it('warns', () => console.warn('a warning'));

it('logs an error', () => console.error('a logged error'));

it('throws from a callback', async () => {
  requestAnimationFrame(() => {
    throw new Error('a thrown error');
  });
  await nextFrame();
});

it('drops a rejection', async () => {
  Promise.reject(new Error('a rejection'));
  await nextFrame();
});

it('is clean', () => nextFrame());
