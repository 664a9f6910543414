import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
await import('uikit-elements/label');
await import('uikit-elements/image-view');

test('labels and image views work with no layout engine', () => {
  document.body.innerHTML = `<ui-label number-of-lines="2" corner-radius="4">Hello</ui-label>
    <ui-image-view image="a@2x.png" alt="A"></ui-image-view>`;
  const [label, imageView] = document.body.children;
  assert.deepEqual([label.text, label.numberOfLines, label.layer.cornerRadius], ['Hello', 2, 4]);
  assert.deepEqual([imageView.image.scale, imageView.accessibilityLabel], [2, 'A']);
});
