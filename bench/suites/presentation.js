const growthIn = (what) => [
  'presentation',
  async ({ call, counts }) => {
    await call('build');
    // The first of each kind makes what all later ones share.
    await call('presentAndDismiss', 0, 4);
    const before = await counts();
    for (let done = 0; done < 500; done += 50) await call('presentAndDismiss', done, done + 50);
    return (await counts())[what] - before[what];
  },
];

export default [
  {
    title: 'left behind by 500 presentations',
    unit: 'more',
    rounds: 1,
    contenders: { nodes: growthIn('nodes'), listeners: growthIn('listeners') },
    goals: [
      { of: 'nodes', atMost: 0 },
      { of: 'listeners', atMost: 0 },
    ],
  },
];
