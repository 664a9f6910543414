import { expect } from 'chai';
import { UIApplication, UIView } from 'uikit-elements/full-view';
import { fixture, type } from '../../harness/index.js';
import { ids, lettered, scene } from './support.js';

describe('the view hierarchy', () => {
  for (const where of ['detached', 'in the page']) {
    it(`inserts, exchanges, reorders and removes, ${where}`, () => {
      const [parent, a, b, c, d, stranger] = lettered('pabcds');
      if (where !== 'detached') fixture(parent);
      const steps = [
        [() => parent.addSubview(a), 'a'],
        [() => parent.insertSubview(b, { at: 0 }), 'ba'],
        [() => parent.insertSubview(c, { aboveSubview: b }), 'bca'],
        [() => parent.insertSubview(d, { belowSubview: b }), 'dbca'],
        [() => parent.exchangeSubview({ at: 3, withSubviewAt: 0 }), 'abcd'],
        [() => parent.exchangeSubview({ at: 1, withSubviewAt: 1 }), 'abcd'],
        [() => parent.bringSubviewToFront(a), 'bcda'],
        [() => parent.sendSubviewToBack(d), 'dbca'],
        [() => parent.addSubview(b), 'dcab'],
        [() => parent.insertSubview(d, { at: 99 }), 'cabd'],
        [() => parent.insertSubview(c, { belowSubview: stranger }), 'abdc'],
        [() => parent.bringSubviewToFront(stranger), 'abdc'],
        [() => a.addSubview(b), 'adc'],
        [() => parent.subviews.forEach((view) => view.removeFromSuperview()), ''],
      ];
      for (const [step, order] of steps) {
        step();
        expect(ids(parent.subviews), String(step)).to.equal(order);
      }
    });
  }

  it('skips plain HTML, and is right on the line after a DOM change', () => {
    const { p, a, form } = scene(
      '<ui-view id="p"><div><form id="form"><input name="children"><ui-view id="a"></ui-view></form></div></ui-view>',
    );
    expect(ids(p.subviews)).to.equal('a');
    expect(p.subviews).to.equal(p.subviews);
    form.insertAdjacentHTML('afterbegin', '<ui-view id="b"></ui-view>');
    expect(ids(p.subviews)).to.equal('ba');
    p.sendSubviewToBack(a);
    expect([ids(p.subviews), a.parentElement.id]).to.eql(['ab', 'form']);
    p.innerHTML = '';
    expect([p.subviews, a.superview, a.window]).to.eql([[], null, null]);
    expect(p.superview).to.equal(UIApplication.shared.keyWindow);
    expect(p.superview.subviews).to.include(p);
  });

  it('follows slots and open shadow roots', () => {
    const { p, host, a, b } = scene(
      '<ui-view id="p"><div id="host"><ui-view id="a"></ui-view><ui-view id="b" slot="top"></ui-view></div></ui-view>',
    );
    host.attachShadow({ mode: 'open' }).innerHTML =
      '<slot name="top"></slot><ui-view id="i"><slot></slot></ui-view>';
    expect([ids(p.subviews), a.superview.id]).to.eql(['bi', 'i']);
    b.slot = '';
    expect([ids(p.subviews), ids(a.superview.subviews)]).to.eql(['i', 'ab']);
    b.slot = 'missing';
    expect([b.superview, b.window, ids(a.superview.subviews)]).to.eql([null, null, 'a']);
  });

  it('takes in an element whose class is defined late', () => {
    const { p, l, a } = scene(
      '<ui-view id="p"><late-view id="l"><ui-view id="a"></ui-view></late-view></ui-view>',
    );
    expect(ids(p.subviews)).to.equal('a');
    const told = [];
    a.didMoveToSuperview = () => told.push(a.superview.id);
    customElements.define('late-view', class extends UIView {});
    expect([ids(p.subviews), ids(l.subviews), told]).to.eql(['l', 'a', ['l']]);
  });

  it('keeps focus, text, caret and scroll offsets through every reordering', async () => {
    const { p, a, b, input, scroller } = scene(`<ui-view id="p">
      <ui-view id="a"><input id="input">
        <div id="scroller" style="height: 40px; overflow: auto"><div style="height: 400px"></div></div>
      </ui-view><ui-view id="b"></ui-view></ui-view>`);
    input.focus();
    await type('hello');
    input.setSelectionRange(1, 3);
    scroller.scrollTop = 70;
    for (const move of [
      () => p.bringSubviewToFront(a),
      () => p.sendSubviewToBack(a),
      () => p.exchangeSubview({ at: 0, withSubviewAt: 1 }),
      () => b.addSubview(a),
    ]) {
      move();
      expect(document.activeElement.id).to.equal('input');
      const { value, selectionStart, selectionEnd } = input;
      expect([value, selectionStart, selectionEnd, scroller.scrollTop]).to.eql(['hello', 1, 3, 70]);
    }
  });

  it('refuses cycles, non-views and wrong labels, and leaves the tree as it was', () => {
    const [a, b, c] = lettered('abc');
    a.addSubview(b);
    for (const cycle of [() => a.addSubview(a), () => b.insertSubview(a, { at: 0 })]) {
      expect(cycle)
        .to.throw(/UIView\.\w+Subview/)
        .with.property('name', 'HierarchyRequestError');
    }
    for (const value of [null, undefined, 'ui-view', document.createElement('div')]) {
      expect(() => a.addSubview(value)).to.throw(TypeError, /addSubview.*a UIView/);
    }
    for (const position of [undefined, 0, {}, { above: b }, { at: 0, aboveSubview: b }]) {
      expect(() => a.insertSubview(c, position)).to.throw(TypeError, /insertSubview/);
    }
    expect(() => a.insertSubview(c, { at: -1 })).to.throw(RangeError);
    expect(() => a.exchangeSubview({ at: 0, withSubviewAt: 1 })).to.throw(RangeError);
    expect([ids(a.traverse()), c.superview]).to.eql(['ab', null]);
  });
});
