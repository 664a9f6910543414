import { busyAfter } from '../sampling.js';

const resultOf = (...calls) => [
  'keyboard',
  async ({ call }) => {
    let result;
    for (const step of calls) result = await call(...step);
    return result;
  },
];

const bySize = (contender) => ({
  contenders: { '1,000 fields': contender(['build', 1000]), '10 fields': contender(['build', 10]) },
  // The same, but for noise.
  goals: [{ of: '1,000 fields', over: '10 fields', atMost: 1.25 }],
});

export default [
  {
    title: 'frames from the viewport event to the start of the reveal',
    unit: 'frames',
    contenders: { '1,000 fields': resultOf(['build', 1000], ['framesBeforeMoving']) },
    goals: [{ of: '1,000 fields', atMost: 1 }],
  },
  {
    title: 'starting a reveal',
    ...bySize((build) => resultOf(build, ['raiseKeyboard'], ['timeReveals', 30])),
  },
  {
    title: 'a keyboard coming up, until the field is clear',
    ...bySize((build) => busyAfter('keyboard', [build], ['raiseKeyboard'])),
  },
];
