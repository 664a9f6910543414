import { expect } from 'chai';
import fc from 'fast-check';
import { fixture, mouse, nextFrame, press } from '../../harness/index.js';
import { atRest, rectOf, sourcePager } from './support.js';

const step = fc.oneof(
  fc.record({
    kind: fc.constant('drag'),
    by: fc.integer({ min: -190, max: 190 }),
    lifts: fc.boolean(),
  }),
  fc.record({ kind: fc.constant('key'), key: fc.constantFrom('ArrowLeft', 'ArrowRight') }),
  fc.record({ kind: fc.constant('set'), number: fc.nat(9), animated: fc.boolean() }),
  fc.record({ kind: fc.constant('resize'), width: fc.integer({ min: 250, max: 600 }) }),
  fc.record({ kind: fc.constantFrom('invalidate', 'reattach', 'delete', 'restyle', 'frame') }),
);

/** Each `will` is followed by its `did`, or by the opposite `will`; nothing else may come. */
function checkBalance({ history }) {
  const NEXT = {
    DidDisappear: ['WillAppear'],
    WillAppear: ['DidAppear', 'WillDisappear'],
    DidAppear: ['WillDisappear'],
    WillDisappear: ['DidDisappear', 'WillAppear'],
  };
  let state = 'DidDisappear';
  for (const call of history.filter((name) => name !== 'DidLoad')) {
    expect(call, history.join()).to.be.oneOf(NEXT[state]);
    state = call;
  }
  return state;
}

describe('a pager under random gestures, calls and resizes', () => {
  it('balances its calls and ends on a whole page', async function () {
    this.timeout(300_000);
    const run = async (steps) => {
      const { pager, log, page, pages } = await sourcePager();
      const completions = [];
      const pointer = mouse();
      let isDown = false;
      try {
        for (const { kind, by, lifts, key, number, animated, width } of steps) {
          if (kind === 'drag') {
            if (!isDown) await pointer.down([200, 100]);
            await pointer.move([200 + by, 100]);
            isDown = !lifts;
            if (lifts) await pointer.up();
          } else if (kind === 'key') {
            pager.focus();
            await press(key);
          } else if (kind === 'set') {
            const index = completions.push(0) - 1;
            pager.setViewControllers([page(number)], {
              animated,
              completion: () => completions[index]++,
            });
          } else if (kind === 'resize') pager.style.width = `${width}px`;
          else if (kind === 'invalidate') pager.invalidateNeighbors();
          else if (kind === 'delete') pager.lastElementChild?.remove();
          else if (kind === 'restyle')
            pager.transitionStyle = pager.transitionStyle === 'scroll' ? 'pageCurl' : 'scroll';
          else if (kind === 'frame') await nextFrame();
          else {
            pager.remove();
            fixture(pager);
          }
        }
        if (isDown) await pointer.up();
        await atRest(pager);
        await nextFrame();
        const [current] = pager.viewControllers;
        expect(pages.map(checkBalance)).to.deep.equal(
          pages.map((each) => (each === current ? 'DidAppear' : 'DidDisappear')),
        );
        if (current) expect(rectOf(current)).to.deep.equal(rectOf(pager));
        expect(completions).to.deep.equal(completions.map(() => 1));
        const count = (prefix) => log.filter((entry) => entry.startsWith(prefix)).length;
        expect(count('didFinishAnimating')).to.equal(count('willTransitionTo'));
        expect(pager.children.length).to.be.at.most(3);
        expect(pager.childViewControllers.length).to.equal(current ? 1 : 0);
      } finally {
        pager.remove();
      }
    };
    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), run), {
      seed: 4,
      numRuns: 40,
      endOnFailure: true,
    });
  });
});
