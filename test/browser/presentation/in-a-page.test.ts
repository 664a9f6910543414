import { expect } from 'chai';
import { UIAlertAction, UIAlertController } from 'uikit-elements';
import {
  afterTest,
  click,
  colorsAt,
  fixture,
  nextFrame,
  press,
  repeatByTouch,
  touchNeeds,
  tap,
  type,
  until,
} from '../../harness/index.js';
import { $, box, controller, isInert, isShown, log } from './helpers.js';

repeatByTouch();

const SHEET = `<ui-view-controller id="b" modal-presentation-style="page-sheet" detents="medium">
  <button id="inside" popovertarget="tip">B</button></ui-view-controller>`;
const PLACE = 'left: 300px; top: 400px; width: 200px; height: 100px; background: gold';
const SPOT: [number, number] = [400, 480];
const floater = (style = '', id = 'guest') =>
  `<div id="${id}" style="position: fixed; ${PLACE}; ${style}"><button>Pick</button></div>`;
const atSpot = () => document.elementFromPoint(...SPOT).closest('[id]')?.id;
const onTop = () => [...document.querySelectorAll(':popover-open')].map(({ id }) => id);

/** Each way to have a modal, with the markup in its presenter and beside it. */
const KINDS = {
  'a sheet written beside its presenter': { beside: SHEET },
  'a sheet written in its presenter': { inside: SHEET },
  'a sheet written in a transformed box': { beside: `<div style="scale: 1">${SHEET}</div>` },
  'a sheet from script': { make: () => controller('b', 'pageSheet') },
  'a full screen from script': { make: () => controller('b', 'fullScreen') },
  'an action sheet': {
    make() {
      const alert = new UIAlertController({ title: 'Sure?', preferredStyle: 'actionSheet' });
      alert.addAction(new UIAlertAction({ title: 'Cancel', style: 'cancel' }));
      return Object.assign(alert, { id: 'b' });
    },
  },
};

function page({ inside = '', beside = '', make = () => $('b') } = {}, more = '') {
  fixture(`<div id="app"><ui-view-controller id="a"><button id="opener">Open</button>${inside}
    </ui-view-controller>${beside}${more}</div>`);
  const [a, b] = [$('a'), make()];
  afterTest(() => a.dismiss());
  return { a, b };
}

async function expectUsable(guest) {
  await until(() => atSpot() === guest.id, `${guest.id} is on top`);
  let clicks = 0;
  guest.onclick = () => clicks++;
  await tap(SPOT);
  await until(() => clicks);
  expect([isInert(guest.querySelector('button')), isInert($('opener'))]).to.eql([false, true]);
}

beforeEach(() => void (log.length = 0));

for (const [kind, scene] of Object.entries(KINDS)) {
  describe(`over ${kind}`, () => {
    it('a dropdown that is added lies in its place, whatever its z-index', async () => {
      const { a, b } = page(scene);
      await a.present(b);
      for (const style of ['', 'z-index: 50', 'position: absolute; z-index: 9999']) {
        const guest = fixture(floater(style));
        await expectUsable(guest);
        expect(box(guest)).to.eql([300, 400, 200, 100]);
        guest.remove();
      }
    });

    it('a portal that was in the body can be used, and is left as it was', async () => {
      const portal = fixture('<div></div>');
      const hidden = fixture(floater('display: none', 'calendar'));
      const { a, b } = page(scene);
      await a.present(b);
      portal.innerHTML = floater();
      expect(isInert(portal.querySelector('button'))).to.equal(false);
      await expectUsable($('guest'));
      portal.replaceChildren();
      hidden.style.display = '';
      await expectUsable(hidden);
      await a.dismiss();
      expect([hidden.getAttributeNames(), hidden.getAnimations()]).to.eql([['id', 'style'], []]);
    });

    it("a toast that is rendered in the app's own tree can be used", async () => {
      const { a, b } = page(scene, '<main><p>Text</p><section id="toasts"></section></main>');
      await a.present(b);
      $('toasts').innerHTML = floater('z-index: 9999');
      await expectUsable($('guest'));
      $('guest').remove();
      await until(() => $('toasts').closest('[inert]'));
    });

    it("a toast in a live region can be used, though the presenter's view holds it", async () => {
      const { a, b } = page(scene);
      await a.present(b);
      $('opener').insertAdjacentHTML('afterend', `<div role="status">${floater()}</div>`);
      await expectUsable($('guest'));
      expect(box($('guest'))).to.eql([300, 400, 200, 100]);
    });

    it('a modal dialog takes text, and Escape closes it first', async () => {
      const { a, b } = page(scene, '<p>Text</p><dialog id="dialog"><input id="field"></dialog>');
      await a.present(b);
      $('dialog').showModal();
      await click($('field'));
      await type('ok');
      await press('Escape');
      await until(() => !$('dialog').open);
      expect([$('field').value, b.isBeingDismissed]).to.eql(['ok', false]);
      await press('Escape');
      await until(() => !isShown(b));
    });
  });
}

/** WebKit's screenshot can be of a frame from before the last change. */
const untilSpotShows = (color) => until(async () => expect(await colorsAt(SPOT)).to.eql([color]));

describe('a modal in a page', () => {
  it('enters the top layer only where an ancestor would trap it', async () => {
    const seen = [];
    for (const scene of Object.values(KINDS)) {
      const { a, b } = page(scene);
      await a.present(b);
      seen.push(onTop().join());
      await a.dismiss();
      $('app').remove();
    }
    expect(seen).to.eql(['', 'b', 'b', '', '', '']);
  });

  it('is lifted when an ancestor comes to trap it', async () => {
    const { a, b } = page({ beside: `<div id="card" style="margin: 30px">${SHEET}</div>` });
    await a.present(b);
    const place = box(b);
    $('card').style.translate = '0 -2px';
    await until(() => onTop().length);
    expect([box(b), atSpot()]).to.eql([place, 'b']);
  });

  it('escapes a transformed body', async () => {
    afterTest(() => document.body.style.removeProperty('translate'));
    document.body.style.translate = '0 40px';
    const { a, b } = page(KINDS['a full screen from script']);
    await a.present(b);
    expect(box(b)).to.eql([0, 0, 800, 600]);
  });

  for (const zIndex of [10, 1030, 2147483647]) {
    it(`covers a fixed bar of z-index ${zIndex}, and lets a lower dropdown over`, async () => {
      const bar = fixture(floater(`z-index: ${zIndex}`, 'bar'));
      const { a, b } = page(KINDS['a sheet written beside its presenter']);
      await a.present(b);
      b.style.background = 'rgb(0, 0, 255)';
      await untilSpotShows([0, 0, 255]);
      expect(isInert(bar.firstElementChild)).to.equal(true);
      await expectUsable(fixture(floater('z-index: 5')));
      await a.dismiss();
      expect(getComputedStyle(bar).zIndex).to.equal(`${zIndex}`);
    });
  }

  it('leaves behind it a decoration that takes no pointers', async () => {
    fixture(`<div style="position: fixed; inset: 0; pointer-events: none; background: red"></div>`);
    const { a, b } = page(KINDS['a full screen from script']);
    await a.present(b);
    await nextFrame(2);
    await untilSpotShows([255, 255, 255]);
  });

  it('makes inert the content that is added beside the background', async () => {
    const { a, b } = page(KINDS['a sheet from script']);
    await a.present(b);
    const added = fixture(`<div style="position: relative"><button>More</button>
      ${floater('position: absolute; z-index: 10')}</div>`);
    await until(() => added.closest('[inert]'));
    expect(atSpot()).to.equal('b');
  });

  it('keeps in front a rack of toasts that has one already', async () => {
    const rack = fixture(`<div aria-live="polite">${floater('z-index: 60')}</div>`);
    const { a, b } = page(KINDS['a sheet from script']);
    await a.present(b);
    await expectUsable(rack.firstElementChild);
    expect(b.ariaModal).to.equal(null);
    rack.replaceChildren();
    await until(() => b.ariaModal === 'true');
  });

  it('covers a dropdown that was open, and frees its portal once that has closed', async () => {
    const portal = fixture(`<div>${floater('z-index: 1300', 'old')}</div>`);
    const { a, b } = page(KINDS['a sheet from script']);
    await a.present(b);
    expect([atSpot(), !!portal.closest('[inert]')]).to.eql(['b', true]);
    portal.replaceChildren();
    await until(() => !portal.closest('[inert]'));
    portal.innerHTML = floater('z-index: 1300');
    await expectUsable($('guest'));
  });

  it('covers a popover that was open', async () => {
    const { a, b } = page(
      KINDS['a full screen from script'],
      `<div id="tip" popover style="margin: 0; ${PLACE}">Tip</div>`,
    );
    $('tip').showPopover();
    await a.present(b);
    await untilSpotShows([255, 255, 255]);
  });

  for (const kind of ['a sheet written beside its presenter', 'a sheet written in its presenter']) {
    it(`lets Escape and a tap outside close a popover before ${kind}`, async function () {
      touchNeeds(this, 'trustedTouch');
      const tip = `<div id="tip" popover style="margin: 0; ${PLACE}"><button>Tip</button></div>`;
      const { a, b } = page(KINDS[kind], `<main>Text${tip}</main>`);
      await a.present(b);
      for (const close of [() => press('Escape'), () => click([400, 100])]) {
        await click($('inside'));
        await expectUsable($('tip'));
        $('inside').focus();
        await close();
        await until(() => !$('tip').matches(':popover-open'));
        expect([isShown(b), b.isBeingDismissed]).to.eql([true, false]);
      }
      await click([400, 100]);
      await until(() => !isShown(b));
    });

    it(`puts a second modal over a dropdown of ${kind}, and a later one over both`, async () => {
      const { a, b } = page(KINDS[kind]);
      await a.present(b);
      const first = fixture(floater('z-index: 5000', 'first'));
      await expectUsable(first);
      await b.present(controller('c', 'fullScreen'));
      await untilSpotShows([255, 255, 255]);
      expect(isInert(first.firstElementChild)).to.equal(true);
      const second = fixture(floater());
      await expectUsable(second);
      second.remove();
      await b.dismiss();
      await expectUsable(first);
    });
  }

  it('leaves Escape to a dropdown that has the focus', async () => {
    const { a, b } = page(KINDS['a sheet from script']);
    await a.present(b);
    const guest = fixture(floater());
    guest.onkeydown = () => guest.remove();
    await expectUsable(guest);
    await press('Escape');
    expect([guest.isConnected, b.isBeingDismissed]).to.eql([false, false]);
  });

  it('follows the scale of a window that it is written deep in', async () => {
    fixture(`<ui-window id="phone" style="width: 400px; height: 580px; scale: 0.5">
      <ui-view-controller id="a">A<div id="b" hidden modal-presentation-style="full-screen">B</div>
      </ui-view-controller></ui-window>`);
    afterTest(() => $('a').dismiss());
    await $('a').present($('b'));
    expect([onTop(), box($('b'))]).to.eql([['b'], box($('phone'))]);
  });
});
