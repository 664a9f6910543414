function* testsIn(suite, path = []) {
  for (const test of suite.tests) yield { ...test, name: [...path, test.name].join(' > ') };
  for (const inner of suite.suites) yield* testsIn(inner, [...path, inner.name]);
}

/** Closes a run with the name of each skipped test and one line of totals. */
export function summaryReporter() {
  let sessions;
  return {
    start(run) {
      sessions = run.sessions;
      // On exit, so that it follows all that the default reporter prints.
      process.once('exit', () => {
        const totals = { passed: 0, failed: 0, skipped: 0 };
        for (const session of sessions.all()) {
          const failedBefore = totals.failed;
          for (const test of session.testResults ? testsIn(session.testResults) : []) {
            if (test.skipped) console.log(`skipped: ${test.name}`);
            totals[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
          }
          // A file that did not load or finish has no failed test to show for it.
          if (!session.passed && totals.failed === failedBefore) totals.failed++;
        }
        console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
      });
    },
  };
}
