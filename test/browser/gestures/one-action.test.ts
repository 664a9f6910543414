import { expect } from 'chai';
import {
  UIAlertAction,
  UIAlertController,
  UIButton,
  UICollectionViewCell,
  UILongPressGestureRecognizer as LongPress,
  UITableViewCell,
  UITapGestureRecognizer as Tap,
  UITextField,
  UIViewController,
} from 'uikit-elements';
import {
  afterTest,
  click,
  devtools,
  fixture,
  mouse,
  needs,
  nextFrame,
  press,
  repeatByTouch,
  until,
} from '../../harness/index.js';
import { logControlEvents } from '../controls/support.js';

repeatByTouch();

const SPOT = [200, 150];
const FILL = 'position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; border: 0';

const stage = (content = '') =>
  fixture(`<ui-view style="width: 400px; height: 300px">${content}</ui-view>`);

/** A tap's mouse events come before any later input, so after a key there are no more to come. */
async function tapSpot(options?) {
  await click(SPOT, options);
  await press('Shift');
}

/** Each gives `view` something at the spot that calls `act` when it is pressed. */
const actors = {
  'a tap recognizer': (view, action) => view.addGestureRecognizer(new Tap({ action })),
  'a press that needs no time': (view, act) => {
    const action = ({ state }) => state === 'began' && act();
    view.addGestureRecognizer(
      Object.assign(new LongPress({ action }), { minimumPressDuration: 0 }),
    );
  },
  touchesBegan: (view, act) => (view.touchesBegan = act),
  touchesEnded: (view, act) => (view.touchesEnded = act),
  ...Object.fromEntries(
    ['touchDown', 'touchUpInside', 'primaryActionTriggered'].map((event) => [
      event,
      (view, action) => {
        const button = new UIButton({ frame: view.bounds });
        button.addTarget({ action, for: event });
        view.addSubview(button);
      },
    ]),
  ),
};

describe('one press', () => {
  for (const [name, install] of Object.entries(actors)) {
    it(`does not reach what ${name} puts under it`, async () => {
      const view = stage();
      const heard = [];
      install(view, () => {
        view.insertAdjacentHTML('beforeend', `<input type="checkbox" style="${FILL}">`);
        for (const type of ['mousedown', 'click', 'focus']) {
          view.lastElementChild.addEventListener(type, () => heard.push(type));
        }
      });
      await tapSpot();
      expect(view.querySelectorAll('input').length).to.equal(1);
      expect([heard, view.querySelector('input').checked]).to.eql([[], false]);
    });

    it(`leaves the focus where ${name} puts it`, async () => {
      const view = stage();
      const field = fixture(new UITextField());
      install(view, () => field.becomeFirstResponder());
      await tapSpot();
      expect(field.isEditing).to.equal(true);
    });
  }

  it('does not reach what an action uncovers', async () => {
    const view = stage(
      `<input type="checkbox" style="${FILL}"><ui-view style="${FILL}"></ui-view>`,
    );
    const [box, cover] = view.children;
    cover.addGestureRecognizer(new Tap({ action: () => cover.remove() }));
    await tapSpot();
    expect([cover.isConnected, box.checked]).to.eql([false, false]);
  });

  it('does not reach into a frame that an action shows', async () => {
    const view = stage(
      `<ui-button style="${FILL}">Pay</ui-button><iframe style="${FILL}; visibility: hidden"></iframe>`,
    );
    const [button, frame] = view.children;
    const log = logControlEvents(button, 'touchUpInside', 'primaryActionTriggered');
    frame.contentWindow.addEventListener('mousedown', () => log.push('frame'));
    button.addTarget({ action: () => (frame.style.visibility = ''), for: 'touchUpInside' });
    await tapSpot();
    expect(log).to.eql(['touchUpInside', 'primaryActionTriggered']);
  });

  for (const [name, change] of Object.entries({
    covers: (button) => button.insertAdjacentHTML('afterend', `<p style="${FILL}"></p>`),
    moves: (button) => (button.frame = [0, 0, 10, 10]),
    hides: (button) => (button.isHidden = true),
    removes: (button) => button.remove(),
    retitles: (button) => button.setTitle('Saved', { for: 'normal' }),
  })) {
    it(`is still one click of a button whose touchUpInside ${name} it`, async () => {
      const view = stage(`<ui-button frame="0 0 400 300"><b>Save</b></ui-button>`);
      const button = view.firstElementChild;
      const log = logControlEvents(button, 'touchUpInside', 'primaryActionTriggered');
      button.addTarget({ action: change, for: 'touchUpInside' });
      button.addEventListener('click', () => log.push('click'));
      view.addEventListener('click', ({ target }) => button.contains(target) || log.push('other'));
      await tapSpot();
      expect(log).to.eql(['touchUpInside', 'click', 'primaryActionTriggered']);
    });
  }

  for (const animated of [true, false]) {
    it(`does not answer the alert that it presents, animated: ${animated}`, async () => {
      const screen = fixture(
        `<ui-view-controller style="position: fixed; inset: 0"><ui-button style="${FILL}">Delete</ui-button></ui-view-controller>`,
      );
      let deletions = 0;
      const alert = new UIAlertController({ title: 'Sure?', preferredStyle: 'alert' });
      alert.addAction(new UIAlertAction({ title: 'Yes', handler: () => deletions++ }));
      await screen.present(alert);
      const { x, y, width, height } = alert.actions[0].getBoundingClientRect();
      await alert.dismiss();

      let presenting;
      const action = () => (presenting = screen.present(alert, { animated }));
      screen.querySelector('ui-button').addTarget({ action, for: 'touchUpInside' });
      await click([x + width / 2, y + height / 2]);
      await presenting;
      await press('Shift');
      expect([deletions, screen.presentedViewController === alert]).to.eql([0, true]);
      await alert.dismiss();
    });
  }

  for (const modalPresentationStyle of ['pageSheet', 'formSheet', 'fullScreen']) {
    it(`leaves the focus in the field of a ${modalPresentationStyle} that it presents`, async () => {
      const screen = fixture(
        `<ui-view-controller style="height: 300px"><ui-button style="${FILL}">New</ui-button></ui-view-controller>`,
      );
      const modal = Object.assign(new UIViewController(), { modalPresentationStyle });
      const field = new UITextField({ frame: [20, 400, 200, 40] });
      modal.view.addSubview(field);
      screen.querySelector('ui-button').addTarget({
        action: () => (screen.present(modal), field.becomeFirstResponder()),
        for: 'touchUpInside',
      });
      await tapSpot();
      expect([field.isEditing, screen.presentedViewController === modal]).to.eql([true, true]);
      await modal.dismiss();
    });
  }

  it('still clicks and focuses plain HTML in a view that hears of it', async () => {
    const view = stage(`<input type="checkbox" style="${FILL}">`);
    const log = [];
    view.touchesEnded = () => log.push('ended');
    view.addEventListener('mousedown', (event) => log.push(event.defaultPrevented));
    await tapSpot();
    expect([log.sort(), view.firstElementChild.checked]).to.eql([['ended', false], true]);
  });

  for (const control of ['<input type="checkbox">', '<ui-switch></ui-switch>']) {
    it(`on a label still reaches its ${control}, in a view that hears of it`, async () => {
      const view = stage(`<label style="${FILL}">${control}</label>`);
      const recognizer = Object.assign(new Tap(), { numberOfTapsRequired: 2 });
      view.addGestureRecognizer(recognizer);
      view.touchesEnded = () => {};
      await tapSpot();
      expect(view.querySelector('label > *').checked).to.equal(true);
    });
  }

  it('leaves the next press alone', async () => {
    const view = stage(`<ui-view style="${FILL}"></ui-view>`);
    const action = () =>
      view.insertAdjacentHTML('beforeend', `<input type="checkbox" style="${FILL}">`);
    view.firstElementChild.addGestureRecognizer(new Tap({ action }));
    await tapSpot();
    await mouse().click([50, 50]);
    await until(() => view.querySelector('input').checked);
  });
});

describe('two taps that reach a busy page together', () => {
  /** Their touch events are all queued before the first click. */
  async function tapTogether(...points) {
    await nextFrame(2);
    const start = Date.now() / 1000;
    const steps = points.flatMap(([x, y]) => [
      { type: 'touchStart', touchPoints: [{ x, y }] },
      { type: 'touchEnd', touchPoints: [] },
    ]);
    const order = [];
    const note = ({ type, isTrusted }) => isTrusted && order.push(type);
    for (const type of ['pointerdown', 'click']) {
      addEventListener(type, note, true);
      afterTest(() => removeEventListener(type, note, true));
    }
    const keepBusy = () => {
      for (const end = performance.now() + 200; performance.now() < end;);
    };
    addEventListener('pointerup', keepBusy, { once: true });
    await Promise.all(
      steps.map((step, index) =>
        devtools('Input.dispatchTouchEvent', { ...step, timestamp: start + index * 0.02 }),
      ),
    );
    await until(() => order.length === steps.length);
  }

  it('press each of two buttons once, and not what the first has shown', async function () {
    needs(this, 'devtools');
    const view = stage(
      '<ui-button frame="0 0 100 100"></ui-button><ui-button frame="200 0 100 100"></ui-button>',
    );
    const logs = view.subviews.map((button) =>
      logControlEvents(button, 'touchUpInside', 'primaryActionTriggered'),
    );
    const cover = '<input type="checkbox" style="position: absolute; width: 100px; height: 100px">';
    view.subviews[0].addTarget({
      action: () => view.insertAdjacentHTML('beforeend', cover),
      for: 'touchUpInside',
    });
    await tapTogether([50, 50], [250, 50]);
    const once = ['touchUpInside', 'primaryActionTriggered'];
    expect([logs, view.querySelector('input').checked]).to.eql([[once, once], false]);
  });
});

/** Each puts something at the spot, and has it call `act` when the user works it. */
const targets = {
  'a button': (view, act) => {
    view.innerHTML = `<ui-button style="${FILL}">Buy</ui-button>`;
    view.firstElementChild.addTarget({ action: act, for: 'primaryActionTriggered' });
  },
  'a switch': (view, act) => {
    view.innerHTML = '<ui-switch frame="175 135 51 31"></ui-switch>';
    view.addEventListener('change', act);
  },
  'a page control': (view, act) => {
    view.innerHTML = '<ui-page-control number-of-pages="3" frame="0 130 400 40"></ui-page-control>';
    view.addEventListener('change', act);
  },
  'a row': (view, act) => {
    view.innerHTML = `<ui-table-view row-height="300" style="${FILL}"></ui-table-view>`;
    Object.assign(view.firstElementChild, {
      dataSource: { numberOfRowsInSection: () => 1, cellForRowAt: () => new UITableViewCell() },
      delegate: { didSelectRowAt: act },
    });
  },
  'an item': (view, act) => {
    view.innerHTML = `<ui-collection-view style="${FILL}"></ui-collection-view>`;
    const grid = view.firstElementChild;
    grid.collectionViewLayout.itemSize = [380, 280];
    grid.register(UICollectionViewCell, { forCellWithReuseIdentifier: 'item' });
    grid.delegate = { didSelectItemAt: act };
    grid.dataSource = {
      numberOfItemsInSection: () => 1,
      cellForItemAt: (_, path) =>
        grid.dequeueReusableCell({ withReuseIdentifier: 'item', for: path }),
    };
  },
};

for (const [name, install] of Object.entries(targets)) {
  describe(`${name} under a double-tap recognizer`, () => {
    function setUp(settings = {}) {
      const view = stage();
      const log = [];
      const recognizer = new Tap({ action: () => log.push('double') });
      view.addGestureRecognizer(
        Object.assign(recognizer, { numberOfTapsRequired: 2, ...settings }),
      );
      install(view, () => log.push(`acted while ${recognizer.state}`));
      return log;
    }

    for (const settings of [{}, { delaysTouchesBegan: true, delaysTouchesEnded: false }]) {
      const how = Object.keys(settings).length ? 'the beginning' : 'the end';
      it(`acts once that has failed, if it delays ${how}`, async () => {
        const log = setUp(settings);
        await click(SPOT);
        await until(() => log.length);
        await press('Shift');
        expect(log).to.eql(['acted while failed']);
      });

      it(`does nothing for a double tap, if it delays ${how}`, async function () {
        needs(this, 'timestamps');
        const log = setUp(settings);
        await tapSpot({ count: 2 });
        expect(log).to.eql(['double']);
      });
    }

    it('acts at once if it delays nothing', async () => {
      const log = setUp({ delaysTouchesEnded: false });
      await tapSpot();
      expect(log.length).to.equal(1);
    });
  });
}

describe('a single tap', () => {
  const tab = (view, act) => {
    view.innerHTML =
      '<ui-tab-bar frame="0 125 400 50"><ui-tab-bar-item title="A"></ui-tab-bar-item></ui-tab-bar>';
    view.addEventListener('didselect', act, true);
  };
  for (const name of ['a button', 'a switch', 'a page control', 'a tab']) {
    it(`on ${name} is not for a recognizer around it`, async () => {
      const view = stage();
      const log = [];
      (targets[name] ?? tab)(view, () => log.push('acted'));
      view.addGestureRecognizer(new Tap({ action: () => log.push('tap') }));
      await tapSpot();
      expect(log).to.eql(['acted']);
    });
  }
});

describe('a tap recognizer around a row', () => {
  for (const [cancelsTouchesInView, expected] of [
    [true, ['tap']],
    [false, ['tap', 'select']],
  ]) {
    it(`gives ${expected} if cancelsTouchesInView is ${cancelsTouchesInView}`, async () => {
      const view = stage();
      const log = [];
      targets['a row'](view, () => log.push('select'));
      const recognizer = new Tap({ action: () => log.push('tap') });
      view.addGestureRecognizer(Object.assign(recognizer, { cancelsTouchesInView }));
      await tapSpot();
      expect(log).to.eql(expected);
    });
  }
});
