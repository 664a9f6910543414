import { busyAfter } from '../sampling.js';

/** Applies are repeated, since one of 10,000 items is too short to time. */
const REPEATS = 6;

const applying = (count, change) =>
  busyAfter(
    'diffing',
    [
      ['prepare', 10_000, change],
      ['apply', REPEATS],
      ['prepare', count, change],
    ],
    ['apply', REPEATS],
  );

export default [
  ['edit', 'a hundredth each inserted, deleted and moved'],
  ['shuffle', 'all shuffled'],
].map(([change, words]) => ({
  title: `diffing and applying snapshots ${REPEATS} times, ${words}`,
  contenders: {
    '100,000 items': applying(100_000, change),
    '10,000 items': applying(10_000, change),
  },
  goals: [{ of: '100,000 items', over: '10,000 items', atMost: 15 }],
}));
