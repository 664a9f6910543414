// Much can go wrong under a finger alone, so tests that are written for the mouse run again by touch.
import { needs, type Capability } from './capabilities.js';
import { mouseUse } from './pointers.js';

const TITLE = 'by touch';

/** Says why the running test, which uses the mouse, would mean nothing by touch. */
export function onlyByMouse(_reason: string) {
  mouseUse.isEssential = true;
}

/** Skips a test's repeat by touch, unless this engine has every capability. */
export function touchNeeds(context: Mocha.Context, ...capabilities: Capability[]) {
  if (mouseUse.isFinger) needs(context, ...capabilities);
}

/**
 * Call it in a suite, or at the top of a file. Each test there that presses the mouse runs a second
 * time, with a finger in the mouse's place. One that hovers or right-clicks does not.
 */
export function repeatByTouch() {
  beforeEach(function () {
    const isFinger = this.currentTest!.parent!.title === TITLE;
    Object.assign(mouseUse, { isFinger, wasPressed: false, isEssential: false });
  });

  afterEach(function () {
    const test = this.currentTest!;
    const { isFinger, wasPressed, isEssential } = mouseUse;
    mouseUse.isFinger = false;
    if (isFinger || !wasPressed || isEssential || test.isPending()) return;
    // Mocha has listed this suite's tests already, but looks for inner suites once they have run.
    const suite = test.parent!;
    const repeats =
      suite.suites.find(({ title }) => title === TITLE) ??
      (suite.constructor as typeof Mocha.Suite).create(suite, TITLE);
    repeats.addTest(test.clone());
    repeats.tests.at(-1)!.timeout(test.timeout());
  });
}
