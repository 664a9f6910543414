import { expect } from 'chai';
import { fixture } from '../../harness/index.js';
import { scenes } from '../entries/scenes.js';
import { mount } from '../entries/support.js';
import { findingsOf } from './support.js';

await import('@uikit-elements/development/category');

it('the development checks find nothing in screens that use every tag', async () => {
  const found = await findingsOf(() => Object.values(scenes).forEach((scene) => mount(scene)));
  expect(found).to.eql([]);
});

it('the development checks suggest the property that was meant', async () => {
  const found = await findingsOf(() =>
    Object.assign(fixture('<ui-view></ui-view>'), { accessibilityElement: true, model: {} }),
  );
  expect(found).to.eql([
    'uikit-elements: UIView.accessibilityElement is ignored. Did you mean isAccessibilityElement?',
  ]);
});
