import { expect } from 'chai';
import {
  UIAlertAction,
  UIAlertController,
  UINavigationController,
  UISheetPresentationController,
} from 'uikit-elements';
import {
  colorsAt,
  drag,
  needs,
  press,
  repeatByTouch,
  until,
  warningsOf,
} from '../../harness/index.js';
import { $, app, box, controller, isInert, isShown, log, sheetOf, topOf } from './helpers.js';

repeatByTouch();

const { Detent } = UISheetPresentationController;
const grabberOf = (screen) => screen.shadowRoot.querySelector('ui-grabber');

async function written(attributes, options = {}) {
  const beside = `<ui-view-controller id="b" ${attributes}><button>B</button></ui-view-controller>`;
  return { a: await app({ beside, ...options }), b: $('b') };
}

beforeEach(() => void (log.length = 0));

describe("a presented screen's attributes", () => {
  it('are followed while its sheet shows', async () => {
    const { a, b } = await written(
      'modal-presentation-style="page-sheet" detents="100 large" largest-undimmed-detent-identifier="100"',
    );
    await a.present(b);
    expect([box(b)[1], isInert($('opener'))]).to.eql([460, false]);
    b.setAttribute('prefers-grabber-visible', '');
    await until(() => grabberOf(b));
    b.setAttribute('grabber-label', 'Map height');
    await until(() => grabberOf(b).ariaLabel === 'Map height');
    b.setAttribute('preferred-corner-radius', '24');
    await until(() => getComputedStyle(b).borderTopLeftRadius === '24px');
    b.setAttribute('selected-detent-identifier', 'large');
    expect([await topOf(b), isInert($('opener'))]).to.eql([50, true]);
  });

  it('are read on the next line, and give way to a later assignment', async () => {
    const { a, b } = await written('modal-presentation-style="page-sheet" detents="100"');
    expect(b.sheetPresentationController.detents[0].identifier).to.equal('100');
    b.setAttribute('detents', '200');
    expect(b.sheetPresentationController.detents[0].identifier).to.equal('200');
    b.sheetPresentationController.detents = [300];
    await a.present(b);
    expect(box(b)[3]).to.equal(320);
  });

  it('size a form sheet, as preferredContentSize reports', async () => {
    const { a, b } = await written(
      'modal-presentation-style="form-sheet" preferred-content-size="300 200"',
      { inWindow: false },
    );
    expect([b.preferredContentSize.width, b.preferredContentSize.height]).to.eql([300, 200]);
    await a.present(b);
    b.setAttribute('preferred-content-size', '320 240');
    await until(() => `${box(b).slice(2)}` === '320,240');
    b.preferredContentSize = [340, 260];
    await until(() => `${box(b).slice(2)}` === '340,260');
  });

  it('refuse Escape, as does a listener, until both let it go', async () => {
    const { a, b } = await written('modal-presentation-style="page-sheet" modal-in-presentation');
    await a.present(b);
    log.length = 0;
    for (const name of ['shoulddismiss', 'willdismiss', 'diddismiss']) {
      b.addEventListener(name, () => log.push(name));
    }
    b.presentationController.delegate = {
      presentationControllerDidAttemptToDismiss: () => log.push('attempt'),
    };
    await press('Escape');
    b.removeAttribute('modal-in-presentation');
    b.addEventListener('shoulddismiss', (event) => event.preventDefault(), { once: true });
    await press('Escape');
    await press('Escape');
    await until(() => !isShown(b));
    expect(log.join()).to.equal(
      'attempt,shoulddismiss,attempt,shoulddismiss,willdismiss,diddismiss',
    );
  });
});

describe("a sheet's settings", () => {
  it('resolve one detent from another, and leave out one that gives null', async () => {
    const contexts = [];
    const resolver = (context) => {
      contexts.push(context);
      return Detent.large().resolvedValue({ in: context }) - 100;
    };
    const { b } = await sheetOf({
      detents: [Detent.custom({ resolver: () => null }), Detent.custom({ resolver })],
    });
    expect([contexts[0].maximumDetentValue, box(b)[1]]).to.eql([510, 150]);
    expect(contexts[0].containerTraitCollection.horizontalSizeClass).to.equal('compact');
    expect(() => Detent.large().resolvedValue()).to.throw(TypeError, /Detent.resolvedValue: in/);
  });

  it('let content scroll at a low detent when asked not to expand', async function () {
    needs(this, 'nativeTouchScroll');
    const { b } = await sheetOf(
      { detents: [300, 'large'], prefersScrollingExpandsWhenScrolledToEdge: false },
      '<div id="list" style="height: 100%; overflow: auto"><p style="height: 2000px"></p></div>',
    );
    await drag({ from: [200, 500], by: [0, -150], with: 'touch' });
    await until(() => $('list').scrollTop > 50);
    expect(box(b)[1]).to.equal(260);
  });

  it('take the colour of the dimming from the window', async () => {
    await sheetOf({ detents: [100] });
    $('screen').style.setProperty('--ui-dimming-color', 'red');
    expect(await colorsAt([200, 200])).to.eql([[255, 0, 0]]);
  });

  it('name a presented stack by the screen that it shows', async () => {
    const a = await app();
    const rootViewController = Object.assign(controller('b'), { title: 'New Event' });
    const stack = new UINavigationController({ rootViewController });
    await a.present(stack);
    expect(stack.ariaLabel).to.equal('New Event');
  });
});

describe('a sheet that is presented again', () => {
  const SHEET = 'modal-presentation-style="page-sheet" detents="medium large"';

  it('is at the detent that its markup names, wherever the user or code left it', async () => {
    const { a, b } = await written(`${SHEET} selected-detent-identifier="medium"`);
    for (const raise of [
      () => drag({ from: [200, 400], by: [0, -200], with: 'touch' }),
      () => (b.sheetPresentationController.selectedDetentIdentifier = 'large'),
    ]) {
      await a.present(b);
      expect(box(b)[1]).to.equal(274);
      await raise();
      await until(() => box(b)[1] === 50);
      await a.dismiss();
    }
    await a.present(b);
    expect(box(b)[1]).to.equal(274);
  });

  it('is at the detent that code gave, after the user has dragged it away', async () => {
    const { a, b } = await sheetOf({ detents: 'medium large', selectedDetentIdentifier: 'large' });
    await drag({ from: [200, 80], by: [0, 480], with: 'touch' });
    await until(() => !isShown(b));
    await a.present(b);
    expect(box(b)[1]).to.equal(50);
  });
});

describe('properties that a framework assigns', () => {
  it("stand for a sheet's attributes, in any order, and take undefined", async () => {
    const { a, b } = await written('modal-presentation-style="full-screen"');
    const props = {
      detents: [100, 'large'],
      selectedDetentIdentifier: 'large',
      largestUndimmedDetentIdentifier: '100',
      prefersGrabberVisible: true,
      prefersScrollingExpandsWhenScrolledToEdge: false,
      preferredCornerRadius: 24,
      grabberLabel: 'Map height',
      modalInPresentation: true,
    };
    Object.assign(b, props, { modalPresentationStyle: 'pageSheet' });
    await a.present(b);
    const sheet = b.sheetPresentationController;
    const state = () => [
      sheet.detents.map(({ identifier }) => identifier).join(),
      sheet.selectedDetentIdentifier,
      sheet.largestUndimmedDetentIdentifier,
      sheet.prefersScrollingExpandsWhenScrolledToEdge,
      sheet.preferredCornerRadius,
      grabberOf(b)?.ariaLabel,
      b.isModalInPresentation,
    ];
    expect(state()).to.eql(['100,large', 'large', '100', false, 24, 'Map height', true]);
    for (const name of Object.keys(props)) b[name] = undefined;
    expect(state()).to.eql(['large', null, null, true, null, undefined, false]);
    b.detents = [Detent.custom({ resolver: () => 180 })];
    expect(box(b)[3]).to.equal(200);
  });

  it('warn of detents that cannot be read', async () => {
    const { b } = await written('modal-presentation-style="page-sheet"');
    expect(await warningsOf(() => (b.detents = 'tall'))).to.have.length(1);
  });

  it("clear an action's title, but not text that was written in it", () => {
    const [assigned, other] = [new UIAlertAction({ title: 'Save' }), new UIAlertAction()];
    other.append('Cancel');
    assigned.title = other.title = undefined;
    expect([assigned.title, other.title]).to.eql(['', 'Cancel']);
  });

  it('let a preferred action wait until it is added', () => {
    const alert = new UIAlertController();
    const [first, second] = ['One', 'Two'].map((title) => new UIAlertAction({ title }));
    alert.preferredAction = first;
    alert.preferredAction = second;
    alert.append(first, second);
    expect(alert.preferredAction.title).to.equal('Two');
    alert.preferredAction = undefined;
    expect(alert.preferredAction).to.equal(null);
  });
});

describe('a stack', () => {
  it('is the context of its screens, unless it is told not to be', async () => {
    await app({
      inside: `<ui-navigation-controller id="nav" style="height: 300px">
        <ui-view-controller id="top">Top</ui-view-controller></ui-navigation-controller>`,
    });
    const b = controller('b', 'overCurrentContext');
    await $('top').present(b);
    expect([$('nav').definesPresentationContext, box(b)]).to.eql([true, box($('nav'))]);
    await b.dismiss();
    $('nav').definesPresentationContext = false;
    await $('top').present(b);
    expect(box(b)).to.eql(box($('screen')));
  });

  it('in a form sheet has the size that its top screen asks for', async () => {
    const a = await app({ inWindow: false });
    const [first, second] = [controller('first'), controller('second')];
    first.preferredContentSize = [300, 200];
    second.preferredContentSize = [400, 300];
    const stack = new UINavigationController({ rootViewController: first });
    stack.modalPresentationStyle = 'formSheet';
    await a.present(stack);
    expect(box(stack).slice(2)).to.eql([300, 200]);
    await stack.pushViewController(second);
    await until(() => `${box(stack).slice(2)}` === '400,300');
    second.preferredContentSize = [420, 320];
    await until(() => `${box(stack).slice(2)}` === '420,320');
  });
});
