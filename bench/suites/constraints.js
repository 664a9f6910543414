import { busyAfter } from '../sampling.js';

/** Solves a short column first, to warm the code. */
const solving = (method, count, isMixed = false) =>
  busyAfter(
    'constraints',
    [['prepare', 300, isMixed], [method], ['prepare', count, isMixed]],
    [method],
  );
const labels = (count) => busyAfter('constraints', [['prepareLabels', count]], ['solveLabels']);
const solvedChain = [['prepare', 1000], ['solveOurs'], ['changeConstant']];

export default [
  {
    title: 'solving a chain of 1,000 views (ours also writes their frames)',
    contenders: {
      ours: solving('solveOurs', 1000),
      kiwi: solving('solveKiwi', 1000),
      '@lume/autolayout': solving('solveLume', 1000),
      '10,000 views': solving('solveOurs', 10_000),
    },
    goals: [
      { of: 'ours', over: 'kiwi', atMost: 0.1 },
      { of: '10,000 views', over: 'ours', atMost: 15 },
    ],
  },
  {
    title: 'solving 500 views with inequalities and priorities',
    contenders: {
      ours: solving('solveOurs', 500, true),
      kiwi: solving('solveKiwi', 500, true),
      '@lume/autolayout': solving('solveLume', 500, true),
    },
    goals: [{ of: 'ours', over: '@lume/autolayout', atMost: 1 }],
  },
  {
    title: 'changing one constant in a chain of 1,000',
    contenders: { ours: busyAfter('constraints', solvedChain, ['changeConstant']) },
  },
  {
    title: 'frames rewritten by that change, beyond those that moved',
    unit: 'frames',
    rounds: 1,
    contenders: {
      ours: [
        'constraints',
        async ({ call }) => {
          for (const step of solvedChain) await call(...step);
          return call('changeConstant');
        },
      ],
    },
    goals: [{ of: 'ours', atMost: 0 }],
  },
  {
    title: 'measuring and laying out a chain of wrapping labels',
    contenders: { '500 labels': labels(500), '50 labels': labels(50) },
    goals: [{ of: '500 labels', over: '50 labels', atMost: 15 }],
  },
];
