import { expect } from 'chai';
import { UIPercentDrivenInteractiveTransition, UIView, UIViewController } from 'uikit-elements';
import { drag, fixture, repeatByTouch, until } from '../../harness/index.js';
import { Screen, animated, atRest, makeStack, shown, titles } from './helpers.js';

repeatByTouch();

const fade = (seconds) => ({
  transitionDuration: () => seconds,
  animateTransition(context) {
    const to = context.view({ forKey: 'to' });
    to.alpha = 0;
    UIView.animate({
      withDuration: seconds,
      options: ['curveLinear'],
      animations: () => (to.alpha = 1),
      completion: () => context.completeTransition(!context.transitionWasCancelled),
    });
  },
});
const opacityOf = (screen) => +getComputedStyle(screen.view).opacity;

async function driven(interaction, animator = fade(0.2)) {
  const stack = await makeStack();
  stack.nav.delegate = {
    animationControllerForOperation: () => animator,
    interactionControllerFor: () => interaction,
  };
  return stack;
}

describe('an interaction controller', () => {
  it('of your own moves the views and ends the transition itself', async () => {
    let context;
    const { nav, a, b } = await driven({ startInteractiveTransition: (it) => (context = it) });
    const pushing = nav.pushViewController(b, animated);
    expect([a, b].map((screen) => context.initialFrame({ for: screen }).width)).to.eql([400, 0]);
    expect([context.isInteractive, context.presentationStyle]).to.eql([true, 'none']);
    context.updateInteractiveTransition(0.4);
    expect(b.transitionCoordinator.percentComplete).to.equal(0.4);
    context.cancelInteractiveTransition();
    context.completeTransition(false);
    await pushing;
    expect([titles(nav.viewControllers), shown(nav)]).to.eql(['A', 'A']);

    nav.pushViewController(b, animated);
    context.finishInteractiveTransition();
    context.completeTransition(true);
    expect(shown(nav)).to.equal('B');
  });

  it('may start by playing, be caught, and go back at its completionSpeed', async () => {
    const interaction = new UIPercentDrivenInteractiveTransition();
    Object.assign(interaction, { wantsInteractiveStart: false, completionSpeed: 500 });
    const { nav, b } = await driven(interaction, fade(100));
    nav.pushViewController(b, animated);
    expect([nav.transitionCoordinator.initiallyInteractive, interaction.duration]).to.eql([
      false,
      100,
    ]);
    await until(() => opacityOf(b) > 0);
    interaction.pause();
    expect(interaction.percentComplete).to.be.above(0).and.closeTo(opacityOf(b), 0.01);
    interaction.update(0.8);
    interaction.cancel();
    await atRest(nav);
    expect([titles(nav.viewControllers), b.view.alpha]).to.eql(['A', 1]);
  });

  for (const [verb, expected] of [
    ['finish', 'B'],
    ['cancel', 'A'],
  ]) {
    it(`may ${verb} from viewWillAppear, before the transition has started`, async () => {
      const interaction = new UIPercentDrivenInteractiveTransition();
      const { nav, b } = await driven(interaction);
      b.viewWillAppear = () => interaction[verb]();
      await nav.pushViewController(b, animated);
      expect(shown(nav)).to.equal(expected);
    });
  }

  it('is not held up by the gesture that a call from code has taken over from', async () => {
    const interaction = new UIPercentDrivenInteractiveTransition();
    const { nav, b, c } = await driven(interaction);
    nav.pushViewController(b, animated);
    interaction.update(0.5);
    const pushing = nav.pushViewController(c);
    interaction.update(0.6);
    interaction.finish();
    await pushing;
    expect([titles(nav.viewControllers), shown(nav)]).to.eql(['AC', 'C']);
  });

  it('tells a coordinator when the user lets go', async () => {
    const { nav, a, b } = await makeStack();
    await nav.pushViewController(b);
    const heard = [];
    a.viewWillAppear = () =>
      a.transitionCoordinator.notifyWhenInteractionChanges((it) =>
        heard.push([it.initiallyInteractive, it.isInteractive, it.isCancelled]),
      );
    await drag({ from: [3, 250], by: [80, 0] });
    await atRest(nav);
    expect(heard).to.eql([[true, false, true]]);
  });
});

describe('a container of your own', () => {
  it('ends on the last child when it swaps back in mid-transition', async () => {
    const log = [];
    const [a, b] = [new Screen('A', log), new Screen('B', log)];
    const parent = new UIViewController();
    for (const child of [a, b]) parent.addChild(child);
    parent.view.addSubview(a.view);
    fixture(parent);
    await until(() => log.includes('A didAppear'));
    await Promise.all([
      parent.transition({ from: a, to: b, duration: 0.05, animations: () => (b.view.alpha = 0.9) }),
      parent.transition({ from: b, to: a, duration: 0.1, animations: () => (a.view.alpha = 0.9) }),
    ]);
    expect([a.isConnected, b.isConnected]).to.eql([true, false]);
    expect(log.slice(-2)).to.eql(['B didDisappear', 'A didAppear']);
  });
});
