import { relative } from 'node:path';
import { secondsSince } from '../lib/time.js';

function* testsIn(suite, path = []) {
  for (const test of suite.tests) yield { ...test, name: [...path, test.name].join(' > ') };
  for (const inner of suite.suites) yield* testsIn(inner, [...path, inner.name]);
}

const testsOf = ({ testResults }) => (testResults ? [...testsIn(testResults)] : []);

function totalsOf(sessions) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const failedBefore = totals.failed;
    for (const test of testsOf(session)) {
      totals[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
    }
    // A file that did not load or finish has no failed test to show for it.
    if (!session.passed && totals.failed === failedBefore) totals.failed++;
  }
  return `${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`;
}

/** The runner wraps whatever goes through the console in codes for a terminal. */
const print = (line) => process.stdout.write(`${line}\n`);

/** Prints each file's time and skipped tests as it ends, and closes the run with the totals. */
export function progressReporter() {
  const startTimes = new Map();
  let fileCount;
  let finished = 0;
  return {
    start({ sessions, testFiles, startTime }) {
      fileCount = testFiles.length;
      // The first files have begun by now.
      for (const { id } of sessions.all()) startTimes.set(id, startTime);
      sessions.on('session-status-updated', ({ id, status }) => {
        if (status === 'INITIALIZING') startTimes.set(id, Date.now());
      });
      // On exit, so that it follows all that the default reporter prints.
      process.once('exit', () => {
        for (const { testFile } of sessions.failed())
          console.log(`failed: ${relative('.', testFile)}`);
        console.log(totalsOf(sessions.all()));
      });
    },
    reportTestFileResults({ sessionsForTestFile: [session], testFile }) {
      const time = secondsSince(startTimes.get(session.id));
      const file = relative('.', testFile);
      print(`[${++finished}/${fileCount}] ${time}  ${file}: ${totalsOf([session])}`);
      for (const { name, skipped } of testsOf(session)) if (skipped) print(`  - ${name}`);
    },
  };
}
