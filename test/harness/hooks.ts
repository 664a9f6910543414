// The runner imports this ahead of every test file.
import { setCurrentTest } from './capabilities.js';
import { cleanUp } from './cleanup.js';
import { resetViewport } from './device.js';
import { releasePointers, stopFling } from './pointers.js';
import { takeProblems, watchForProblems } from './problems.js';

watchForProblems();

before(resetViewport);

beforeEach(function () {
  setCurrentTest(this.currentTest);
});

afterEach(async function () {
  await releasePointers();
  await cleanUp();
  await stopFling();
  scrollTo(0, 0);
  getSelection()?.removeAllRanges();
  // Unhandled rejections are announced in a later task.
  await new Promise((resolve) => setTimeout(resolve));

  const problems = takeProblems().join('\n');
  if (!problems) return;
  const failure = this.currentTest?.err;
  if (failure) failure.message += `\n${problems}`;
  // Throwing from a hook would abandon the rest of the file; this fails the one test.
  else (this.test as Mocha.Hook).error(new Error(problems));
});

after(() => {
  const problems = takeProblems().join('\n');
  if (problems) throw new Error(problems);
});
