import { busyAfter } from '../sampling.js';

const FEED = ['buildFeed', 1000];
const repeating = (method) => busyAfter('visibility', [FEED, [method, 3]], [method, 10]);

export default [
  {
    title: 'reading visibility 10 times among 5,000 elements',
    contenders: { visibility: repeating('query'), 'every client rect': repeating('measureAll') },
    goals: [{ of: 'visibility', over: 'every client rect', atMost: 2 }],
  },
  {
    title: 'scrolling 5,000 elements for 60 frames',
    contenders: {
      '100 views observed': busyAfter('visibility', [FEED, ['observeEvery', 10]], ['scroll', 60]),
      'none observed': busyAfter('visibility', [FEED], ['scroll', 60]),
    },
  },
];
