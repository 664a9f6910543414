import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { GlobalRegistrator } from '@happy-dom/global-registrator';

GlobalRegistrator.register();
after(() => GlobalRegistrator.unregister());
const { UIView, UIViewPropertyAnimator } = await import('uikit-elements/animation');

test('animations end at once where there is nothing to show', async () => {
  const view = document.body.appendChild(new UIView({ frame: [0, 0, 10, 10] }));
  const animations = () => (view.center = [50, 50]);
  assert.equal(await UIView.animate({ withDuration: 1000, animations }), true);
  assert.equal(view.frame.x, 45);
  const options = ['transitionCurlUp'];
  assert.equal(await UIView.transition({ with: view, duration: 1000, options }), true);
  const position = await new Promise((completion) =>
    UIViewPropertyAnimator.runningPropertyAnimator({ withDuration: 1000, animations, completion }),
  );
  assert.equal(position, 'end');
});
