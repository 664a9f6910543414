// A file can import a category late only once, so this case has a file of its own.
import { expect } from 'chai';
import 'uikit-elements/scroll-view';
import { fixture, until } from '../../harness/index.js';

it('a property assigned before zooming is imported wins over the attribute', async () => {
  const view = fixture(
    '<ui-scroll-view minimum-zoom-scale="0.5" maximum-zoom-scale="2"></ui-scroll-view>',
  );
  view.maximumZoomScale = 5;
  await import('uikit-elements/zooming');
  await until(() => !Object.hasOwn(view, 'maximumZoomScale'));
  expect([view.minimumZoomScale, view.maximumZoomScale]).to.eql([0.5, 5]);
});
