import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, testFilesIn } from '../lib/paths.js';
import { affectedTests, changedFiles } from './affected.js';

/**
 * Files about the library's own logic, such as the order of calls, rather than about focus, text,
 * layout, scrolling or styles. A file that is not listed runs in every engine.
 */
const SAME_IN_EVERY_ENGINE = [
  'development/lean',
  'development/whole',
  'entries/strings',
  'inspector/console',
  'lists/registered-classes',
  'paging/call-order',
  'paging/random',
  'element/notification-center',
].map((name) => `test/browser/${name}.test.ts`);

const tests = () => testFilesIn('test/browser');

/** The parts of the browser tests that an option of test-browser.js can ask for. */
export const selections = {
  '--affected': () => affectedTests({ cwd: root, tests: tests(), changed: changedFiles(root) }),
  '--engine-specific'() {
    const gone = SAME_IN_EVERY_ENGINE.find((file) => !existsSync(join(root, file)));
    if (gone) throw new Error(`${gone} is gone. Correct the list in scripts/runner/selection.js.`);
    return tests().filter((file) => !SAME_IN_EVERY_ENGINE.includes(file));
  },
};
