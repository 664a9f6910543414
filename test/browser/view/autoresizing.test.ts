import { expect } from 'chai';
import { until } from '../../harness/index.js';
import { framed, numbers, onScreen, scene } from './support.js';

describe('autoresizing', () => {
  for (const [mask, expected] of [
    [[], [10, 10, 30, 30]],
    [
      ['flexibleWidth', 'flexibleHeight'],
      [10, 10, 130, 130],
    ],
    [
      ['flexibleLeftMargin', 'flexibleBottomMargin'],
      [110, 10, 30, 30],
    ],
    [
      ['flexibleLeftMargin', 'flexibleWidth'],
      [35, 10, 105, 30],
    ],
  ]) {
    for (const route of ['addSubview', 'append']) {
      it(`shares growth at once among [${mask}], after ${route}`, () => {
        const [parent, view] = [framed(0, 0, 100, 100), framed(10, 10, 30, 30)];
        view.autoresizingMask = mask;
        parent[route](view);
        parent.frame = [0, 0, 200, 200];
        expect(numbers(view.frame)).to.eql(expected);
        parent.autoresizesSubviews = false;
        parent.frame = [0, 0, 50, 50];
        expect(numbers(view.frame)).to.eql(expected);
      });
    }
  }

  it('follows a parent that CSS sizes', async () => {
    const { p, a } = scene(
      '<ui-view id="p" style="width: 100px; height: 50px"><ui-view id="a" frame="10 0 80 50" autoresizing-mask="flexible-width"></ui-view></ui-view>',
    );
    for (const width of [300, 150]) {
      p.style.width = `${width}px`;
      await until(() => onScreen(a)[2] === width - 20);
    }
  });
});
