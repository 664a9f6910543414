import { busyAfter } from '../sampling.js';

const ROWS = 100_000;
const FRAMES = 120;
/** Points a frame: a brisk fling. */
const STEP = 40;
const PAGES = { table: 'table-ours', TanStack: 'table-tanstack', 'Lit virtualizer': 'table-lit' };

const beside = (title, contender) => ({
  title,
  contenders: Object.fromEntries(
    Object.entries(PAGES).map(([name, page]) => [name, contender(page)]),
  ),
  goals: ['TanStack', 'Lit virtualizer'].map((over) => ({ of: 'table', over, atMost: 1 })),
});

const perFrame = (selfSizes, figure) => (page) => [
  page,
  async ({ call, cost, counts }) => {
    await call('show', ROWS, selfSizes);
    await call('scroll', FRAMES / 4, STEP * 4);
    await counts();
    return (await cost(() => call('scroll', FRAMES, STEP)))[figure] / FRAMES;
  },
];

export default [false, true].flatMap((selfSizes) => {
  const rows = `100,000 ${selfSizes ? 'self-sizing' : 'fixed'} rows`;
  return [
    // A short list first loads the fonts and compiles the code, as in an app that has been running.
    beside(`first paint of ${rows}`, (page) =>
      busyAfter(page, [['show', 30, selfSizes], ['clear']], ['show', ROWS, selfSizes]),
    ),
    beside(`script, style and layout per scrolled frame of ${rows}`, perFrame(selfSizes, 'work')),
    beside(`main thread per scrolled frame of ${rows}`, perFrame(selfSizes, 'busy')),
  ];
});
