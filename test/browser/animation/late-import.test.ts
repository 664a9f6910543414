import { expect } from 'chai';
import { UIView } from 'uikit-elements/view';
import { fixture } from '../../harness/index.js';

describe('/animation, imported after the views exist', () => {
  it('animates the views and layers that were made before, attached then or not', async () => {
    const views = [0, 1].map(() => new UIView({ frame: [0, 0, 40, 40] }));
    const layers = views.map(({ layer }) => Object.assign(layer, { borderWidth: 2 }));
    fixture(views[0]);

    const { UIViewPropertyAnimator } = await import('uikit-elements/animation');

    fixture(views[1]);
    const animations = () => {
      for (const layer of layers)
        Object.assign(layer, { opacity: 0, borderWidth: 6, shadowRadius: 5, zPosition: 4 });
    };
    const animator = new UIViewPropertyAnimator({ duration: 1, curve: 'linear', animations });
    animator.pauseAnimation();
    animator.fractionComplete = 0.5;
    for (const layer of layers) {
      const { opacity, borderWidth, shadowRadius, zPosition } = layer.presentation();
      expect([opacity, borderWidth, shadowRadius, zPosition]).to.eql([0.5, 4, 4, 2]);
    }
    animator.stopAnimation(true);
  });
});
