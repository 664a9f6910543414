import { expect } from 'chai';
import {
  UIAlertAction,
  UIAlertController,
  UIButton,
  UIControl,
  UISwitch,
  UITapGestureRecognizer,
  UIView,
  UIViewController,
} from 'uikit-elements';
import {
  click,
  drag,
  fixture,
  flick,
  needs,
  repeatByTouch,
  tap,
  until,
  untilStill,
} from '../../harness/index.js';
import { atRest } from '../scroll/support.js';
import { logging, makeCollection, makeTable, names } from './support.js';

const frame = [0, 0, 300, 50];

/** Each makes something for a cell that acts on a touch in its own way. */
const contents = {
  button: (act) => Object.assign(new UIButton({ frame }), { onclick: act }),
  control(act) {
    const control = new UIControl({ frame });
    for (const event of ['touchDown', 'touchUpInside'])
      control.addTarget({ action: act, for: event });
    return control;
  },
  switch(act) {
    const control = new UISwitch();
    control.addTarget({ action: act, for: 'valueChanged' });
    return control;
  },
  'tap recognizer'(act) {
    const view = new UIView({ frame });
    view.addGestureRecognizer(new UITapGestureRecognizer({ action: act }));
    return view;
  },
  input: (act) => Object.assign(document.createElement('input'), { onfocus: act }),
};

repeatByTouch();

for (const [name, make, didSelect] of [
  ['table', makeTable, 'didSelectRowAt'],
  ['collection view', makeCollection, 'didSelectItemAt'],
]) {
  describe(`one touch on a ${name}`, () => {
    it('pushes a screen, and presses nothing in it', async () => {
      const log = [];
      const stack = fixture(
        '<ui-navigation-controller style="height: 600px"><ui-view></ui-view></ui-navigation-controller>',
      );
      const detail = new UIViewController();
      const control = contents.button(() => log.push('pressed'));
      control.frame = [0, 0, 800, 600];
      detail.view.append(control);
      const push = () => void (log.push('selected'), stack.pushViewController(detail));
      const list = make([names(9)], { delegate: { [didSelect]: push } });
      stack.firstElementChild.append(list);
      await untilStill(() => list.visibleCells[2].getBoundingClientRect().y);
      await click(list.visibleCells[2]);
      await until(() => control.window);
      expect(await untilStill(() => `${log}`)).to.equal('selected');
    });

    it('presents an alert, and answers nothing in it', async () => {
      const log = [];
      const screen = fixture('<ui-view-controller style="height: 600px"></ui-view-controller>');
      const alert = new UIAlertController({ title: 'Delete?', preferredStyle: 'alert' });
      const handler = () => log.push('deleted');
      alert.addAction(new UIAlertAction({ title: 'Delete', style: 'destructive', handler }));
      await screen.present(alert);
      const { x, y, width, height } = alert.actions[0].getBoundingClientRect();
      await screen.dismiss();
      const present = () => void (log.push('selected'), screen.present(alert));
      const list = make([names(9)], { delegate: { [didSelect]: present } });
      list.frame = [250, 200, 300, 200];
      screen.view.append(list);
      await click([x + width / 2, y + height / 2]);
      await until(() => screen.presentedViewController);
      expect(await untilStill(() => `${log}`)).to.equal('selected');
      await screen.dismiss();
    });

    for (const physics of ['automatic', 'uikit']) {
      it(`stops a fling and does nothing else, with ${physics} physics`, async function () {
        needs(this, physics === 'uikit' ? 'touchTimestamps' : 'nativeTouchScroll');
        const log = [];
        const delegate = {
          ...logging(log, didSelect, 'didHighlightRowAt', 'didHighlightItemAt'),
          willDisplayCell(_, cell) {
            if (cell.querySelector('ui-control')) return;
            const control = contents.control(() => log.push('control'));
            control.frame = [200, 0, 100, 50];
            cell.append(control);
          },
        };
        const list = make([names(5000)], { physics, delegate });
        list.frame = [0, 0, 300, 600];
        for (const x of [100, 250]) {
          await flick({ from: [100, 550], by: [0, -500], with: 'touch', duration: 80 });
          await until(() => list.isDecelerating);
          let wasMoving;
          const note = () => (wasMoving = list.isDecelerating || list.isDragging);
          addEventListener('pointerdown', note, { capture: true, once: true });
          log.length = 0;
          await tap([x, 300]);
          await atRest(list);
          // On a busy machine the fling may have ended before the tap.
          expect(wasMoving ? await untilStill(() => `${log}`) : '').to.equal('');
        }
      });
    }
  });
}

describe('the touch that closes an open row', () => {
  for (const [name, makeContent] of Object.entries(contents)) {
    it(`does nothing to a ${name} in another row, as the next does`, async () => {
      const log = [];
      const delegate = logging(log, 'didSelectRowAt', 'didHighlightRowAt');
      const table = makeTable([names(4)], { source: { commit() {} }, delegate });
      const [open, , other] = table.visibleCells;
      const content = other.contentView.appendChild(makeContent(() => log.push(name)));
      await drag({ from: [250, 25], by: [-110, 0] });
      await untilStill(() => open.contentView.getBoundingClientRect().x);
      log.length = 0;
      await click(content);
      await until(() => !open.showingDeleteConfirmation);
      expect(log).to.eql([]);
      await click(content);
      await until(() => log.includes(name));
    });
  }
});
