import { expect } from 'chai';
import { UIActivityIndicatorView } from 'uikit-elements/activity-indicator-view';
import 'uikit-elements/auto-layout';
import 'uikit-elements/label';
import 'uikit-elements/stack-view';
import {
  afterTest,
  colorsAt,
  devtools,
  emulate,
  fixture,
  nextFrame,
  until,
} from '../../harness/index.js';
import { partOf } from '../controls/support.js';

const markup = (attributes = '') =>
  `<ui-activity-indicator-view ${attributes}></ui-activity-indicator-view>`;
const make = (attributes?) => fixture(markup(attributes));
const spins = (view) => view.shadowRoot.getAnimations();
/** Whether it says that it spins, does, says that it is hidden, and has a box. */
const stateOf = (view) => [view.isAnimating, spins(view).length, view.isHidden, view.offsetWidth];
const [SPINNING, PUT_AWAY, STILL] = [
  [true, 1, false, 20],
  [false, 0, true, 0],
  [false, 0, false, 20],
];
const spokeOf = (view) => partOf(view, 'spinner').lastElementChild;

function rectOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
}

describe('UIActivityIndicatorView', () => {
  it('shows only while it spins, unless it is told not to hide', () => {
    const view = fixture(new UIActivityIndicatorView());
    expect(stateOf(view)).to.eql(PUT_AWAY);
    view.startAnimating();
    const [spin] = spins(view);
    view.startAnimating();
    expect([stateOf(view), spins(view)[0] === spin]).to.eql([SPINNING, true]);
    view.stopAnimating();
    expect(stateOf(view)).to.eql(PUT_AWAY);
    view.hidesWhenStopped = false;
    expect(stateOf(view)).to.eql(STILL);
  });

  it('follows its attributes', () => {
    const view = make('animating hides-when-stopped="false"');
    expect(stateOf(view)).to.eql(SPINNING);
    view.removeAttribute('animating');
    expect(stateOf(view)).to.eql(STILL);
    view.setAttribute('indicator-style', 'large');
    expect([view.indicatorStyle, view.offsetWidth, view.offsetHeight]).to.eql(['large', 37, 37]);
  });

  it('keeps the hidden attribute until startAnimating is called', () => {
    const view = make('hidden animating');
    expect(stateOf(view)).to.eql([true, 0, true, 0]);
    view.startAnimating();
    expect(stateOf(view)).to.eql(SPINNING);
    Object.assign(view, { hidesWhenStopped: false, isHidden: true }).startAnimating();
    expect(view.isHidden).to.equal(true);
  });

  it('spins on after it is moved, and a copy starts afresh', () => {
    const view = new UIActivityIndicatorView();
    view.startAnimating();
    expect(stateOf(fixture(view))).to.eql(SPINNING);
    fixture('<div></div>').append(view);
    expect(stateOf(view)).to.eql(SPINNING);
    expect(stateOf(fixture(view.cloneNode()))).to.eql(PUT_AWAY);
  });

  it('is placed by its centre before it shows', () => {
    const view = new UIActivityIndicatorView({ style: 'large' });
    view.center = [100.5, 100.5];
    fixture('<ui-view></ui-view>').addSubview(view);
    view.startAnimating();
    expect(rectOf(view)).to.eql([82, 82, 37, 37]);
  });

  it('keeps its size in the middle of a larger frame', () => {
    const view = make('hides-when-stopped="false" frame="0 0 100 60"');
    expect(rectOf(partOf(view, 'spinner'))).to.eql([40, 20, 20, 20]);
    view.sizeToFit();
    expect(rectOf(view)).to.eql([0, 0, 20, 20]);
  });

  it('is centred by constraints that were made while it was stopped', async () => {
    const parent = fixture(`<ui-view style="width: 200px; height: 100px">${markup()}</ui-view>`);
    const [view] = parent.subviews;
    view.translatesAutoresizingMaskIntoConstraints = false;
    view.centerXAnchor.constraint({ equalTo: parent.centerXAnchor }).isActive = true;
    view.centerYAnchor.constraint({ equalTo: parent.centerYAnchor }).isActive = true;
    parent.layoutIfNeeded();
    view.startAnimating();
    await until(() => expect(rectOf(view)).to.eql([90, 40, 20, 20]));
  });

  it('takes room in a stack only while it shows, and never stretches', () => {
    const stack = fixture(
      `<ui-stack-view spacing="8" style="width: 200px">${markup()}<ui-label>A</ui-label></ui-stack-view>`,
    );
    const [view, label] = stack.arrangedSubviews;
    stack.layoutIfNeeded();
    expect(label.offsetWidth).to.equal(200);
    view.startAnimating();
    stack.layoutIfNeeded();
    expect([view.offsetWidth, label.offsetWidth]).to.eql([20, 172]);
  });

  it('paints in its colour, and hands that back to CSS', async () => {
    const view = make('hides-when-stopped="false" indicator-style="large" color="rgb(255, 0, 0)"');
    const [x, y, width, height] = rectOf(spokeOf(view));
    expect(await colorsAt([x + (width >> 1), y + (height >> 1)])).to.eql([[255, 0, 0]]);
    view.color = null;
    fixture('<style>ui-activity-indicator-view { color: rgb(1, 2, 3) }</style>');
    expect(`${view.color}`).to.equal('rgb(1, 2, 3)');
  });

  it('refuses bad values, and changes nothing', () => {
    const view = make('color="red"');
    expect(() => new UIActivityIndicatorView({ style: 'huge' })).to.throw(
      TypeError,
      'medium, large',
    );
    expect(() => new UIActivityIndicatorView({ size: 1 })).to.throw(TypeError, 'size');
    expect(() => (view.indicatorStyle = 3)).to.throw(TypeError, 'indicatorStyle');
    expect(() => (view.color = 3)).to.throw(TypeError, 'UIActivityIndicatorView.color');
    expect(() => (view.center = [NaN, 0])).to.throw(RangeError, 'center');
    expect([view.indicatorStyle, `${view.color}`, view.style.left]).to.eql(['medium', 'red', '']);
  });

  it('asks for no frame and no timer while it spins', async () => {
    const view = make('animating');
    await nextFrame(2);
    const [spin] = spins(view);
    const real = { requestAnimationFrame, setTimeout, setInterval };
    const restore = () => Object.assign(window, real);
    const asked = [];
    afterTest(restore);
    for (const name of Object.keys(real)) window[name] = () => asked.push(name);
    await view.animate({}, 100).finished;
    restore();
    expect([asked, spin.playState]).to.eql([[], 'running']);
  });

  it('is a progress bar with its name only while it spins', async () => {
    const view = make('animating hides-when-stopped="false" aria-label="Loading"');
    const names = async () => {
      await nextFrame();
      const { nodes } = await devtools('Accessibility.getFullAXTree', {});
      return nodes
        .filter(({ role }) => role?.value === 'progressbar')
        .map(({ name }) => name.value);
    };
    expect(await names()).to.eql(['Loading']);
    view.stopAnimating();
    expect(await names()).to.eql([]);
    view.startAnimating();
    expect(await names()).to.eql(['Loading']);
  });

  it('slows down for reduced motion, and takes the text colour in forced colours', async () => {
    await emulate({ reducedMotion: true, forcedColors: true, colorScheme: 'dark' });
    const view = make('animating color="navy"');
    expect(spins(view)[0].effect.getTiming().duration).to.equal(2400);
    expect(getComputedStyle(spokeOf(view)).backgroundColor).to.equal('rgb(255, 255, 255)');
  });
});
