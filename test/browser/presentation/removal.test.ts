import { expect } from 'chai';
import { UIAction, UIAlertController, UIMenu } from 'uikit-elements';
import { afterTest, fixture, nextFrame, press, tap, until } from '../../harness/index.js';
import { $, box, controller, isInert, isShown, log, watch } from './helpers.js';

const TRACES =
  '[inert],[ui-scroll-locked],[ui-prints-modal],[ui-presented],ui-presentation-view,[ui-menu]';
const traces = () => [...document.querySelectorAll(TRACES)].map(({ localName }) => localName);

async function page(inside = '') {
  fixture(`<div><button id="other">Other</button><div id="elsewhere"></div><div id="route">
    <ui-view-controller id="a"><button>A</button>${inside}</ui-view-controller></div></div>`);
  const a = watch($('a'), 'a');
  afterTest(() => a.dismiss());
  await until(() => log.includes('a didappear'));
  return a;
}
const lastCallTo = (name) => log.findLast((call) => call.startsWith(`${name} `));

beforeEach(() => void (log.length = 0));

describe('a modal whose presenter is removed', () => {
  for (const style of ['pageSheet', 'fullScreen', 'overFullScreen', 'currentContext']) {
    for (const phase of ['arriving', 'shown', 'leaving']) {
      it(`goes, and leaves nothing: ${style}, ${phase}`, async () => {
        const a = await page();
        const b = controller('b', style);
        let change = a.present(b, { animated: phase === 'arriving' });
        if (phase === 'leaving') change = b.dismiss({ animated: true });
        $('route').remove();
        await nextFrame();
        expect([b.isConnected, traces(), document.getAnimations()]).to.eql([false, [], []]);
        await change;
        expect(['a', 'b'].map(lastCallTo)).to.eql(['a diddisappear', 'b diddisappear']);
      });
    }
  }

  it('takes a whole chain with it, after which the presenter works again', async () => {
    const a = await page();
    const [b, alert] = [controller('b', 'fullScreen'), new UIAlertController({ title: 'Hi' })];
    await a.present(b);
    await b.present(alert);
    a.remove();
    await until(() => !traces().length);
    $('route').append(a);
    await until(() => lastCallTo('a') === 'a didappear');
    expect(await a.present(b)).to.equal(true);
  });

  it('goes when that was in a shadow root', async () => {
    const shadow = fixture('<div></div>').attachShadow({ mode: 'open' });
    const a = shadow.appendChild(controller('a'));
    await a.present(controller('b'));
    a.remove();
    await until(() => !traces().length);
  });

  it('rejects a call that was waiting', async () => {
    const a = await page();
    const b = controller('b');
    a.present(b, { animated: true });
    const second = b.present(controller('c')).catch((error) => error.name);
    a.remove();
    expect([await second, traces()]).to.eql(['InvalidStateError', []]);
  });
});

describe('a modal whose presenter is only moved', () => {
  for (const kind of ['scripted', 'written']) {
    it(`stays on top and in use, ${kind}, until the presenter does go`, async () => {
      const a = await page(
        '<div id="w" hidden detents="medium"><button id="done">Done</button></div>',
      );
      const b = kind === 'written' ? $('w') : controller('b');
      await a.present(b);
      const place = box(b);
      a.remove();
      $('elsewhere').append(a);
      await nextFrame(2);
      expect([box(b), document.elementFromPoint(400, 500).id]).to.eql([place, b.id]);
      expect(b.contains(document.activeElement)).to.equal(true);
      expect([$('other'), a.firstElementChild, b.firstElementChild].map(isInert)).to.eql([
        true,
        true,
        false,
      ]);
      $('elsewhere').remove();
      await until(() => !isShown(b));
      expect(traces()).to.eql([]);
    });
  }
});

describe('an open menu', () => {
  it("goes with its button's ancestor, and gives the keys back", async () => {
    await page('<ui-button id="more" shows-menu-as-primary-action>More</ui-button>');
    const button = $('more');
    button.menu = new UIMenu({ children: [new UIAction({ title: 'Rename', handler() {} })] });
    await tap(button);
    await until(() => button.isHeld);
    $('route').remove();
    expect([button.isHeld, traces()]).to.eql([false, []]);
    $('other').onclick = () => log.push('click');
    $('other').focus();
    await press('Enter');
    expect(log.at(-1)).to.equal('click');
  });
});
