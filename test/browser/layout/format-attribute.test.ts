import { expect } from 'chai';
import { UIView } from 'uikit-elements';
import { fixture, nextFrame, until, warningsOf } from '../../harness/index.js';
import { openDebugger } from '../inspector/support.js';

function frameOf(id) {
  const view = document.getElementById(id);
  view.superview.layoutIfNeeded();
  const { x, y, width, height } = view.frame;
  return [x, y, width, height].join(' ');
}
const boxWith = (formats, inner = '<ui-view id="a"></ui-view>') =>
  fixture(
    `<ui-view style="width: 300px; height: 200px" constraints="${formats}">${inner}</ui-view>`,
  );

describe('the constraints attribute', () => {
  it('gives the dots their own height and the list the rest', () => {
    boxWith(
      'V:|[list][dots]| alignAllCenterX; H:|[list]|; H:|[dots]|',
      '<ui-scroll-view id="list"><p style="height: 900px"></p></ui-scroll-view><ui-page-control id="dots" number-of-pages="3"></ui-page-control>',
    );
    const { height } = fixture('<ui-page-control number-of-pages="3"></ui-page-control>').frame;
    expect(height).to.be.above(10);
    expect(frameOf('list')).to.equal(`0 0 300 ${200 - height}`);
    expect(frameOf('dots')).to.equal(`0 ${200 - height} 300 ${height}`);
  });

  it('follows the attribute and the property, and hands views back to CSS', () => {
    const box = boxWith('H:|-gap-[a]-gap-| V:|[a(gap)] gap=20');
    expect(frameOf('a')).to.equal('20 0 260 20');
    box.setAttribute('constraints', 'H:[a(50)]| V:|-[a]-|');
    expect(frameOf('a')).to.equal('250 8 50 184');
    box.constraints = 'H:|[a(5)] V:|[a(6)]';
    expect(frameOf('a')).to.equal('0 0 5 6');
    expect(() => (box.constraints = [])).to.throw(TypeError, /addConstraints/);
    box.removeAttribute('constraints');
    expect(frameOf('a')).to.equal('0 0 300 0');
    expect(box.constraints.length).to.equal(0);
  });

  it('follows subviews that are replaced, put back or renamed', async () => {
    const box = boxWith('H:|-10-[my-view(40)] V:|[my-view]|', '<ui-view id="my-view"></ui-view>');
    const old = box.firstChild;
    old.replaceWith(Object.assign(new UIView(), { id: 'my-view' }));
    expect(frameOf('my-view')).to.equal('10 0 40 200');
    expect(old.translatesAutoresizingMaskIntoConstraints).to.equal(true);
    box.append(box.removeChild(box.firstChild));
    expect(frameOf('my-view')).to.equal('10 0 40 200');
    box.firstChild.id = 'other';
    await until(() => frameOf('other') === '0 0 300 0');
  });

  it('warns of a fault with a caret, and keeps the layout', async () => {
    const box = boxWith('H:|[a(10)] V:|[a(10)]');
    const warnings = await warningsOf(async () => {
      box.setAttribute('constraints', 'H:|[a(20)]\nV:|[a(20]');
      boxWith('H:|[typo]|');
      await nextFrame();
    });
    expect(warnings.length).to.equal(2);
    expect(warnings[0]).to.contain('V:|[a(20]\n        ^');
    expect(warnings[1]).to.contain('H:|[typo]|\n    ^');
    expect(frameOf('a')).to.equal('0 0 10 10');
  });

  it('waits for a streamed parser', async () => {
    const page = fixture('<iframe></iframe>').contentDocument;
    const warnings = [];
    page.open();
    page.defaultView.console.warn = (message) => warnings.push(message);
    const entry = new URL('../../../packages/entries/src/auto-layout.ts', import.meta.url);
    page.write(`<!doctype html><body><script type="module" async src="${entry}"></script>`);
    await until(() => page.defaultView.customElements.get('ui-view')?.prototype.addConstraint);
    page.write(
      '<ui-view style="width: 100px" constraints="H:|[a][b(a)]| V:|[a(9)] V:|[b(9)]"><ui-view id="a"></ui-view>',
    );
    await nextFrame();
    await nextFrame();
    page.write('<ui-view id="b"></ui-view></ui-view>');
    page.close();
    await until(() => page.getElementById('b')?.frame.x === 50);
    expect(warnings).to.eql([]);
  });

  it('shows in the inspector', async () => {
    const box = boxWith('H:|-12-[a(40)]');
    box.id = 'box';
    const { all } = openDebugger(box.firstChild);
    const lines = () => all('.constraints li').map((row) => row.textContent);
    await until(() => lines().length);
    expect(lines()).to.eql(['#a.width == 40', '#a.leading == #box.leading + 12']);
  });
});
