import { expect } from 'chai';
import { UIView, UIWindow } from 'uikit-elements/view';
import { UIViewController } from 'uikit-elements/view-controller';
import { fixture, nextFrame, warningsOf } from '../../harness/index.js';

// In order: the last group imports the entry that the first does without.

const needs = (member) => `uikit-elements: ${member} needs import 'uikit-elements/full-view'.`;

describe('a view without uikit-elements/full-view', () => {
  it('has its tree, frames, colours and layout pass', async () => {
    const widths = [];
    class Measured extends UIView {
      layoutSubviews() {
        widths.push(this.bounds.width);
      }
    }
    const outer = fixture('<ui-view frame="5 5 90 90" background-color="systemRed"></ui-view>');
    const inner = new Measured({ frame: [1, 2, 30, 40] });
    outer.addSubview(inner);
    await nextFrame();
    expect([inner.superview === outer, inner.getBoundingClientRect().x]).to.eql([true, 6]);
    expect([getComputedStyle(outer).backgroundColor, widths]).to.eql(['rgb(255, 59, 48)', [30]]);
    expect(await outer.updateComplete).to.equal(true);
  });

  it('names the import, once, for a member that is read', async () => {
    const view = new UIView();
    expect(await warningsOf(() => [view.convert, view.convert])).to.eql([needs('UIView.convert')]);
    expect(view.convert).to.equal(undefined);
  });

  it('names the import for an attribute and for an override', async () => {
    const warnings = await warningsOf(async () => {
      fixture('<ui-view border-width="2"></ui-view>');
      new (class extends UIView {
        traitCollectionDidChange() {}
      })();
      await nextFrame();
    });
    expect(warnings).to.eql(
      ['UIView.layer.borderWidth', 'UIView.traitCollectionDidChange'].map(needs),
    );
  });
});

describe('importing uikit-elements/full-view late', () => {
  let view;
  let before;
  const color = new UIView();
  color.backgroundColor = 'red';
  const classes = [UIView, UIWindow, UIViewController, color.backgroundColor.constructor];
  const names = () => classes.map(({ prototype }) => Object.getOwnPropertyNames(prototype).sort());

  it('applies what was assigned before, in order', async () => {
    before = names();
    await warningsOf(async () => {
      view = fixture('<ui-view corner-radius="4" tint-color="red"></ui-view>');
      view.tintColor = 'blue';
      await import('uikit-elements/full-view');
    });
    expect([getComputedStyle(view).borderRadius, `${view.tintColor}`]).to.eql(['4px', 'blue']);
  });

  it('adds exactly the members that had a stand-in', () => {
    expect(names()).to.eql(before);
  });

  it('gives its attributes to the tags that were defined already', () => {
    const { layer, autoresizingMask } = fixture(
      '<ui-view z-position="3" autoresizing-mask="flexibleWidth"></ui-view>',
    );
    expect([layer.zPosition, autoresizingMask]).to.eql([3, ['flexibleWidth']]);
  });
});
