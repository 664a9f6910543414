import { busyAfter } from '../sampling.js';

/** Builds once to warm the code, as a page that has been running would have, and then measures. */
const warmBuild = (method, count) =>
  busyAfter('views', [[method, 2000], ['clear']], [method, count]);
const rereading = (count) =>
  busyAfter(
    'views',
    [
      ['buildViews', count],
      ['readSubviews', 10_000],
    ],
    ['readSubviews', 200_000],
  );
const sharing = (count) =>
  busyAfter(
    'views',
    [
      ['buildTree', count],
      ['findSharedAncestor', 5000],
    ],
    ['findSharedAncestor', 20_000],
  );

export default [
  {
    title: 'building and laying out 10,000 views with frames',
    contenders: {
      views: warmBuild('buildViews', 10_000),
      divs: warmBuild('buildDivs', 10_000),
      '1,000 views': warmBuild('buildViews', 1000),
    },
    goals: [
      { of: 'views', over: 'divs', atMost: 1.3 },
      { of: 'views', over: '1,000 views', atMost: 15 },
    ],
  },
  {
    title: 'layouts forced by setting and reading 10,000 frames',
    unit: 'layouts',
    rounds: 1,
    contenders: {
      views: [
        'views',
        async ({ call, cost }) => {
          await call('buildViews', 10_000);
          return (await cost(() => call('setAndReadFrames'))).layouts;
        },
      ],
    },
    goals: [{ of: 'views', atMost: 0 }],
  },
  {
    title: 'reading subviews 200,000 times with nothing changed',
    contenders: { '10,000 subviews': rereading(10_000), '10 subviews': rereading(10) },
    goals: [{ of: '10,000 subviews', over: '10 subviews', atMost: 1.2 }],
  },
  {
    title: 'ancestorShared 20,000 times at depth 10',
    contenders: { '100,000 views': sharing(100_000), '1,000 views': sharing(1000) },
    goals: [{ of: '100,000 views', over: '1,000 views', atMost: 1.2 }],
  },
  {
    title: 'queries, convert and descriptions on a detached chain',
    rounds: 3,
    contenders: { '5,000 deep': busyAfter('views', [['buildChain', 5000]], ['walkChain', 5000]) },
  },
];
