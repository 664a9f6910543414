const costOf = (page, figure, times, animated) => [
  page,
  async ({ call, cost, counts }) => {
    await call('build');
    await call('pushAndPop', animated ? 1 : 5, animated);
    await counts();
    return (await cost(() => call('pushAndPop', times, animated)))[figure];
  },
];

const againstIonic = (title, ...measure) => ({
  title,
  contenders: {
    ours: costOf('navigation-ours', ...measure),
    'ion-nav': costOf('navigation-ionic', ...measure),
  },
  goals: [{ of: 'ours', over: 'ion-nav', atMost: 1 }],
});

export default [
  againstIonic('script, style and layout for 3 animated pushes and pops', 'work', 3, true),
  againstIonic('main thread for 20 pushes and pops without animation', 'busy', 20, false),
  {
    title: 'nodes and listeners left by 500 pushes and pops',
    unit: 'objects',
    rounds: 1,
    contenders: {
      ours: [
        'navigation-ours',
        async ({ call, counts }) => {
          await call('build');
          // The counts rise once, by three, in the second round, and then stay.
          await call('pushAndPop', 2, true);
          const before = await counts();
          // In parts, to stay within the limit on one call.
          for (let part = 0; part < 5; part++) {
            await call('pushAndPop', 99, false);
            await call('pushAndPop', 1, true);
          }
          const after = await counts();
          return (
            Math.abs(after.nodes - before.nodes) + Math.abs(after.listeners - before.listeners)
          );
        },
      ],
    },
    goals: [{ of: 'ours', atMost: 0 }],
  },
];
