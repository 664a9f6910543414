import { expect } from 'chai';
import { NotificationCenter } from 'uikit-elements/full-view';
import { errorsOf } from '../../harness/index.js';

describe('NotificationCenter', () => {
  it('delivers by name and sender, in order, until an observer is removed', () => {
    const [center, sender, log] = [new NotificationCenter(), {}, []];
    const token = center.addObserver({
      forName: 'a',
      object: sender,
      using: ({ userInfo }) => log.push(userInfo.n),
    });
    center.addObserver({ heard: ({ name }) => log.push(name) }, { selector: 'heard', name: null });
    center.post({ name: 'a', object: sender, userInfo: { n: 1 } });
    center.post({ name: 'a' });
    center.post({ name: 'b', object: sender });
    center.removeObserver(token);
    center.post({ name: 'a', object: sender });
    expect(log).to.eql([1, 'a', 'a', 'b', 'a']);
  });

  it('names the method that an observer lacks', () => {
    expect(() =>
      new NotificationCenter().addObserver({}, { selector: 'heard', name: 'a' }),
    ).to.throw(TypeError, "the observer's heard must be a function");
  });

  it('carries on past an observer that throws', () => {
    const center = new NotificationCenter();
    for (const text of ['{', '['])
      center.addObserver({ forName: 'a', using: () => JSON.parse(text) });
    expect(errorsOf(() => center.post({ name: 'a' }))).to.have.length(2);
  });

  it('names the call for bad input', () => {
    for (const call of ['post', 'addObserver']) {
      for (const given of [undefined, 'a', {}, { nam: 'a' }]) {
        expect(() => NotificationCenter.default[call](given)).to.throw(
          TypeError,
          `NotificationCenter.${call}`,
        );
      }
    }
  });
});
