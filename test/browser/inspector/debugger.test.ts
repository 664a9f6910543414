import { expect } from 'chai';
import { UIApplication, UIView, inspector } from 'uikit-elements';
import {
  click,
  drag,
  emulate,
  engine,
  finger,
  fixture,
  needs,
  nextFrame,
  pointIn,
  press,
  type,
  until,
  untilStill,
  wheel,
} from '../../harness/index.js';
import { openDebugger } from './support.js';

const byId = (id) => document.getElementById(id);
const box = (element) => element.getBoundingClientRect();
const isOpen = () => !!document.querySelector('[data-ui-inspector]');

describe('the view debugger', () => {
  let screen;
  beforeEach(() => {
    screen = fixture(`
      <ui-view id="screen" frame="0 0 300 400" background-color="white">
        <ui-view id="dimming" frame="0 0 300 200" background-color="#0008"></ui-view>
        <ui-view id="card" frame="0 0 300 200" background-color="rgb(0, 0, 255)">
          <ui-view id="badge" frame="100 50 100 100"
            style="background: rgb(255, 0, 0); border: 2px solid; border-radius: 9px">New</ui-view>
        </ui-view>
        <ui-view id="footer" frame="0 300 300 100"><input id="name"></ui-view>
      </ui-view>`);
  });

  it('draws each view’s own look, in front of what it covers', () => {
    const { all, layer } = openDebugger(screen);
    expect(all('.layer').map(({ style }) => +style.zIndex)).to.eql([0, 1, 2, 1, 3]);
    const style = getComputedStyle(layer('New').querySelector('.face > *'));
    expect([style.backgroundColor, style.borderTopWidth, style.borderRadius]).to.eql([
      'rgb(255, 0, 0)',
      '2px',
      '9px',
    ]);
  });

  it('selects from the layers and from the outline', async () => {
    const { layer, row, one, selection } = openDebugger(screen);
    await click(layer('New'));
    expect(selection()).to.equal('#badge');
    expect(one('.selected')).to.equal(layer('New'));
    await click(row('footer'));
    expect(one('.selected').style.height).to.equal('100px');
    expect(one('[role=tree]').getAttribute('aria-activedescendant')).to.equal(row('footer').id);
  });

  it('turns, zooms and spreads, with no change of selection', async () => {
    const { layer, one, field, button, selection } = openDebugger(screen);
    const shape = () => box(layer('New')).width / box(layer('New')).height;
    await click(button('2D'));
    expect(shape()).to.be.closeTo(1, 0.01);
    await drag({ from: layer('New'), by: [120, 0] });
    expect(shape()).to.be.closeTo(Math.cos((42 * Math.PI) / 180), 0.02);
    expect(selection()).to.equal('#screen');
    const { width } = box(layer('New'));
    await wheel(one('.stage'), [0, -200]);
    await until(() => box(layer('New')).width > width * 1.1);
    const gap = () => box(one('.layer:nth-child(3)')).x - box(one('.layer')).x;
    expect(gap()).to.be.above(20);
    await click(field('Spacing'));
    await press('Home');
    expect(gap()).to.be.closeTo(0, 0.1);
  });

  it('zooms under two fingers', async function () {
    needs(this, 'trustedTouch');
    const { layer, one } = openDebugger(screen);
    const { width } = box(layer('New'));
    const { x, y } = pointIn(one('.stage'));
    const [first, second] = [finger(), finger()];
    await first.down([x - 40, y]);
    await second.drag({ from: [x + 40, y], by: [80, 0] });
    expect(box(layer('New')).width / width).to.be.closeTo(2, 0.1);
  });

  it('walks and folds the outline from the keyboard', async () => {
    const { selection, row, root, one } = openDebugger(screen);
    const visited = [];
    for (const key of 'ArrowDown ArrowDown ArrowRight ArrowLeft ArrowLeft ArrowDown Home End'.split(
      ' ',
    )) {
      await press(key);
      visited.push(selection());
    }
    expect(visited.join(' ')).to.equal('#dimming #card #badge #card #card #footer #screen #footer');
    expect([row('card').ariaExpanded, row('badge')]).to.eql(['false', undefined]);
    await press('Shift+Tab');
    await press('Shift+Tab');
    expect(one('.details').contains(root.activeElement)).to.equal(true);
  });

  it('says why a view is not visible, and leads to the culprit', async () => {
    const { row, verdict, button, selection } = openDebugger(screen);
    await click(row('dimming'));
    expect(verdict()).to.eql(['Not visible', 'UIView #card covers it.']);
    await click(button('Select UIView #card'));
    expect([selection(), verdict()[0]]).to.eql(['#card', 'Visible']);
  });

  it('edits frame, alpha and hidden, and ignores what is out of range', async () => {
    const { row, field, verdict } = openDebugger(screen);
    const badge = byId('badge');
    await click(row('badge'));
    await click(field('X'), { count: 3 });
    await type('12.5');
    await press('Tab');
    await press('Tab');
    await type('-4');
    await press('Tab');
    expect([badge.frame.x, badge.frame.width, field('Width').value]).to.eql([12.5, 100, '100']);
    await press('Tab');
    await type('0.25');
    expect(badge.alpha).to.equal(0.25);
    await click(field('Hidden'));
    await until(() => verdict()[1] === 'It is hidden.');
    expect(badge.isHidden).to.equal(true);
  });

  it('follows the page, and does nothing while it is still', async () => {
    const { row, layer, selection } = openDebugger(screen);
    await click(row('badge'));
    byId('badge').firstChild.data = 'Old';
    await until(() => layer('Old'));
    byId('badge').remove();
    screen.addSubview(Object.assign(new UIView(), { id: 'late' }));
    await until(() => row('late'));
    expect(selection()).to.equal('#card');
    await nextFrame(4);
    let reads = 0;
    Object.defineProperty(screen, 'alpha', { get: () => (reads++, 1) });
    await nextFrame(6);
    expect(reads).to.equal(0);
    screen.className = 'changed';
    await until(() => reads);
  });

  it('leaves the page, its tree, its focus and its visibility alone', async () => {
    const { keyWindow } = UIApplication.shared;
    const state = () => [
      document.body.outerHTML,
      keyWindow.recursiveDescription(),
      byId('card').visibility.fraction,
      document.activeElement,
    ];
    await click(byId('name'));
    const before = state();
    const { layer, row } = openDebugger();
    await click(layer('New'));
    expect(state()).to.eql(before);
    await click(row('card'));
    await press('Escape');
    expect(isOpen()).to.equal(false);
    expect(state()).to.eql(before);
  });

  it('works over a modal dialog, which Escape leaves open', async () => {
    const dialog = fixture('<dialog><ui-view id="alert">Hello</ui-view></dialog>');
    dialog.showModal();
    const { row, verdict } = openDebugger();
    await click(row('alert'));
    expect(verdict()[0]).to.equal('Visible');
    await press('Escape');
    expect([isOpen(), dialog.open]).to.eql([false, true]);
  });

  it('works over a modal dialog in a shadow root, whose focus is in slotted content', async () => {
    const host = fixture('<div><button>OK</button></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
    host.shadowRoot.firstChild.showModal();
    host.firstChild.focus();
    await click(openDebugger().button('Done'));
    expect(isOpen()).to.equal(false);
  });

  it('shows text as text, and no secret', () => {
    const form = fixture(`<ui-view><ui-label>&lt;img src=x&gt;</ui-label>
      <ui-text-field secure-text-entry text="hunter2"></ui-text-field>
      <input type="password" value="hunter2"><input value="Ada"></ui-view>`);
    const { root, one, layer } = openDebugger(form);
    expect([!!layer('<img src=x>'), one('img')]).to.eql([true, null]);
    expect(root.innerHTML).to.contain('Ada').and.not.contain('hunter2');
  });

  it('draws the shapes of inline SVG as CSS paints them, and none of its behaviour', () => {
    const icon = fixture(`<ui-view><style>.dot { fill: rgb(0, 128, 0) }</style>
      <svg width="20" height="20"><circle class="dot" r="9" onclick="void 0"/><a href="#x"/></svg></ui-view>`);
    const { one } = openDebugger(icon);
    expect(getComputedStyle(one('circle')).fill).to.equal('rgb(0, 128, 0)');
    expect(one('[onclick], a')).to.equal(null);
  });

  it('does not scroll the page underneath', async () => {
    fixture('<div style="height: 3000px"></div>');
    const { one } = openDebugger(screen);
    await press('PageDown');
    for (const part of ['.bar', '[role=tree]', '.stage']) await wheel(one(part), [0, 200]);
    expect(await untilStill(() => scrollY)).to.equal(0);
  });

  it('shows clipped views on request', async () => {
    screen.clipsToBounds = true;
    byId('badge').frame = [400, 0, 100, 100];
    const { layer, field } = openDebugger(screen);
    expect(layer('New').hidden).to.equal(true);
    await click(field('Clipped'));
    expect(layer('New').hidden).to.equal(false);
  });

  it('stops at 1,000 views, and says so', () => {
    for (let count = 0; count < 1200; count++) screen.addSubview(new UIView());
    const { all, one } = openDebugger(screen);
    expect(all('[role=treeitem]').length).to.equal(1000);
    expect(one('.bar').textContent).to.contain('Only the 1,000 views');
  });

  it('fits a phone', async () => {
    // WebKitGTK's window cannot be made as narrow as a phone.
    await emulate({ viewport: { width: engine === 'webkit' ? 600 : 360, height: 600 } });
    const { all, button } = openDebugger(screen);
    for (const part of all('.stage, .tools, [role=tree], .details')) {
      expect(box(part).right).to.be.within(100, innerWidth + 0.5);
      expect(box(part).bottom).to.be.within(100, innerHeight + 0.5);
    }
    await click(button('Done'));
    expect(isOpen()).to.equal(false);
  });

  it('refuses what is no view', () => {
    expect(() => inspector.open(document.body)).to.throw(TypeError, /inspector.open/);
  });
});
