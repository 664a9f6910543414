import { expect } from 'chai';
import { UIView } from 'uikit-elements/full-view';
import { errorsOf, fixture } from '../../harness/index.js';
import { ids, lettered } from './support.js';

const log = [];
class Logged extends UIView {}
for (const name of [
  'willMoveToSuperview',
  'didMoveToSuperview',
  'willMoveToWindow',
  'didMoveToWindow',
  'didAddSubview',
  'willRemoveSubview',
]) {
  Logged.prototype[name] = function () {
    log.push(`${this.id}.${name}`);
  };
}

function callsOf(action) {
  log.length = 0;
  action();
  return log.join(' ');
}

describe('hierarchy callbacks', () => {
  it('come in UIKit’s order in a window', () => {
    const [p, a] = lettered('pa', Logged);
    fixture(p);
    expect(callsOf(() => p.addSubview(a))).to.equal(
      'a.willMoveToWindow a.willMoveToSuperview a.didMoveToWindow a.didMoveToSuperview p.didAddSubview',
    );
    expect(callsOf(() => a.removeFromSuperview())).to.equal(
      'p.willRemoveSubview a.willMoveToSuperview a.willMoveToWindow a.didMoveToWindow a.didMoveToSuperview',
    );
    expect(callsOf(() => a.removeFromSuperview())).to.equal('');
  });

  it('leave out the window until a detached tree joins one', () => {
    const [p, a] = lettered('pa', Logged);
    expect(callsOf(() => p.addSubview(a))).to.equal(
      'a.willMoveToSuperview a.didMoveToSuperview p.didAddSubview',
    );
    expect(callsOf(() => fixture(new UIView()).addSubview(p))).to.equal(
      'p.willMoveToWindow a.willMoveToWindow p.willMoveToSuperview p.didMoveToWindow p.didMoveToSuperview a.didMoveToWindow',
    );
  });

  it('are the did callbacks for changes through the DOM, and none for a reordering', () => {
    const [p, q, a] = lettered('pqa', Logged);
    fixture(p).append(q);
    expect(callsOf(() => p.append(a))).to.equal(
      'a.didMoveToWindow a.didMoveToSuperview p.didAddSubview',
    );
    expect(callsOf(() => p.sendSubviewToBack(a))).to.equal('');
    expect(callsOf(() => p.append(a))).to.equal('');
    expect(callsOf(() => q.append(a))).to.equal('a.didMoveToSuperview q.didAddSubview');
    expect(callsOf(() => a.remove())).to.equal('a.didMoveToWindow a.didMoveToSuperview');
  });

  it('pair each will with a did after the DOM changed a detached tree', () => {
    const [p, a] = lettered('pa', Logged);
    p.append(a);
    expect(callsOf(() => a.removeFromSuperview())).to.equal(
      'a.didMoveToSuperview p.didAddSubview p.willRemoveSubview a.willMoveToSuperview a.didMoveToSuperview',
    );
  });

  it('report what an override throws, and carry on', () => {
    const [p, a] = lettered('pa');
    a.willMoveToSuperview = () => {
      throw new Error('mine');
    };
    expect(errorsOf(() => p.addSubview(a))).to.have.length(1);
    expect(ids(p.subviews)).to.equal('a');
  });
});
