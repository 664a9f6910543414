import { swipe } from '../input.js';
import { busyAfter } from '../sampling.js';

const fromData = (page, count) => busyAfter(page, [], ['startFromData', count]);
const fromMarkup = (page) => busyAfter(page, [['prepareMarkup', 1000]], ['startFromMarkup']);

async function swipeOnce({ call, devtools }, midway) {
  const settled = call('whenSettled');
  await swipe(devtools, { from: [350, 300], step: [-18, 0], moves: 16, midway });
  await settled;
}

/** Runs `measure` and checks that it turned `pages` pages. Asking for the index is not part of the cost. */
async function turning({ call }, pages, measure) {
  const before = await call('index');
  const result = await measure();
  if ((await call('index')) !== before + pages) throw new Error('A swipe did not turn one page.');
  return result;
}

const IN_MARKUP = [['prepareMarkup', 20], ['startFromMarkup']];

async function warmUp(subject, setUp = IN_MARKUP) {
  for (const step of setUp) await subject.call(...step);
  for (let count = 0; count < 2; count++) await turning(subject, 1, () => swipeOnce(subject));
  await afterFrame(subject);
}

/** Whatever a pager changes as it comes to rest is styled and laid out in the frame after. */
const afterFrame = ({ page }) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** The mean of three swipes through twenty pages, each from the finger's landing until the page rests. */
const swiping = (figure, rate, names = ['ours', 'swiper', 'embla'], setUp = IN_MARKUP) =>
  Object.fromEntries(
    names.map((name) => [
      name,
      [
        `pager-${name}`,
        async (subject) => {
          await warmUp(subject, setUp);
          await subject.devtools.send('Emulation.setCPUThrottlingRate', { rate });
          const cost = await turning(subject, 3, () =>
            subject.cost(async () => {
              for (let count = 0; count < 3; count++) await swipeOnce(subject);
              await afterFrame(subject);
            }),
          );
          return cost[figure] / 3;
        },
      ],
    ]),
  );

const swipeGoals = [
  { of: 'ours', over: 'swiper', atMost: 1.2 },
  { of: 'ours', over: 'embla', atMost: 1 },
];

const growth = (figure) => [
  'pager-ours',
  async ({ call, counts }) => {
    await call('startFromData', 10_000);
    await call('turn', 10);
    const before = await counts();
    await call('turn', 990);
    return (await counts())[figure] - before[figure];
  },
];

export default [
  {
    title: 'start-up over a data source',
    contenders: {
      '10,000 pages': fromData('pager-ours', 10_000),
      '10 pages': fromData('pager-ours', 10),
      'Swiper Virtual, 10,000': fromData('pager-swiper', 10_000),
    },
    goals: [
      { of: '10,000 pages', over: '10 pages', atMost: 1.1 },
      { of: '10,000 pages', over: 'Swiper Virtual, 10,000', atMost: 1 },
    ],
  },
  {
    title: 'start-up with 1,000 pages in markup',
    contenders: {
      ours: fromMarkup('pager-ours'),
      embla: fromMarkup('pager-embla'),
      swiper: fromMarkup('pager-swiper'),
    },
    goals: [{ of: 'ours', over: 'embla', atMost: 0.5 }],
  },
  {
    title: 'one swipe: script, style and layout',
    contenders: {
      ...swiping('work', 1),
      // Our pager reports its progress in every frame of the settle. Here Swiper does too.
      'swiper, followed': swiping('work', 1, ['swiper'], [...IN_MARKUP, ['followSettling']]).swiper,
    },
    goals: [...swipeGoals, { of: 'ours', over: 'swiper, followed', atMost: 1.2 }],
  },
  {
    title: 'one swipe at 4x throttling: script, style and layout',
    contenders: swiping('work', 4),
    goals: swipeGoals,
  },
  {
    // Here Swiper too, with its Virtual module, makes and lays out a page for each turn.
    title: 'one swipe over a data source: script, style and layout',
    contenders: swiping('work', 1, ['ours', 'swiper'], [['startFromData', 20]]),
  },
  { title: 'one swipe: all of the main thread', contenders: swiping('busy', 1) },
  {
    title: 'layouts during eleven moves of a drag',
    unit: 'layouts',
    rounds: 1,
    contenders: {
      ours: [
        'pager-ours',
        async (subject) => {
          await warmUp(subject);
          let layouts;
          await turning(subject, 1, () =>
            swipeOnce(subject, async (run) => ({ layouts } = await subject.cost(run))),
          );
          return layouts;
        },
      ],
    },
    goals: [{ of: 'ours', atMost: 0 }],
  },
  {
    title: 'growth from 10 turns to 1,000',
    unit: 'more',
    rounds: 1,
    contenders: { nodes: growth('nodes'), listeners: growth('listeners') },
    goals: ['nodes', 'listeners'].map((of) => ({ of, atMost: 0 })),
  },
];
