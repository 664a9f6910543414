/**
 * A contender that makes the `setUp` calls on a page, and then gives the main thread's time for one
 * more. A call is `[exportName, ...arguments]`.
 */
export const busyAfter = (page, setUp, measured) => [
  page,
  async ({ call, cost, counts }) => {
    for (const step of setUp) await call(...step);
    // So that the set-up's garbage is not collected on the clock.
    await counts();
    return (await cost(() => call(...measured))).busy;
  },
];
