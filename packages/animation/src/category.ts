import { booleanType, coerce, extend, functionType } from '@uikit-elements/element';
import { CALayer, UIView, measureAtRest, viewEvents } from '@uikit-elements/view';
import { animate, modifyAnimations, type AnimateLabels } from './animate.js';
import { context } from './context.js';
import { addKeyframe, animateKeyframes } from './keyframes.js';
import { presentationOf, type CAPresentationLayer } from './presentation.js';
import { perform, type PerformLabels, type UIViewSystemAnimation } from './system-animation.js';
import { atRest, interrupt, interruptIfRemoved, tracksOf } from './track.js';
import { viewWillChange, withoutAnimation } from './transaction.js';
import { transition, type TransitionLabels } from './transitions.js';

type LabelsOf<Call extends (labels: never) => unknown> = Parameters<Call>[0];
type KeyframesLabels = LabelsOf<typeof animateKeyframes>;
type KeyframeLabels = LabelsOf<typeof addKeyframe>;
type ModifyLabels = LabelsOf<typeof modifyAnimations>;

declare module '@uikit-elements/view' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to add statics
  namespace UIView {
    /** Animates what `animations` changes. Resolves with false if that is interrupted. */
    function animate(labels: AnimateLabels): Promise<boolean>;
    /** Animates through the keyframes that `animations` adds. */
    function animateKeyframes(labels: KeyframesLabels): Promise<boolean>;
    /** Inside `animateKeyframes`, makes changes over a part of its duration. */
    function addKeyframe(labels: KeyframeLabels): void;
    /** Inside an animation block, repeats the changes that `animations` makes. */
    function modifyAnimations(labels: ModifyLabels): void;
    /** Shrinks and fades views, and then removes them from their superviews. */
    function perform(animation: UIViewSystemAnimation, labels: PerformLabels): Promise<boolean>;
    /** Flips, curls or dissolves a view `with` its changes, or `from` one view `to` another. */
    function transition(labels: TransitionLabels): Promise<boolean>;
    /** Makes changes at once, inside an animation block too. */
    function performWithoutAnimation(actions: () => void): void;
    /** While false, animation blocks make their changes at once. Completions are still called. */
    function setAnimationsEnabled(isEnabled: boolean): void;
    /** Whether animation blocks animate. */
    const areAnimationsEnabled: boolean;
    /** The duration of the animation block that is running; 0 outside one. */
    const inheritedAnimationDuration: number;
  }

  interface CALayer {
    /** The layer as it is on screen now, part of the way through its animations. */
    presentation(): CAPresentationLayer;
    /** Shows the model at once. The animations' completions are told false. */
    removeAllAnimations(): void;
  }
}

extend(CALayer.prototype, {
  presentation(): CAPresentationLayer {
    return presentationOf(this.delegate);
  },
  removeAllAnimations(): void {
    tracksOf(this.delegate).forEach(interrupt);
  },
});

extend(UIView, {
  animate,
  animateKeyframes,
  addKeyframe,
  modifyAnimations,
  perform,
  transition,
  performWithoutAnimation(actions: unknown): void {
    withoutAnimation(coerce(functionType, actions, "UIView.performWithoutAnimation's argument"));
  },
  setAnimationsEnabled(isEnabled: unknown): void {
    context.isEnabled = coerce(booleanType, isEnabled, "UIView.setAnimationsEnabled's argument");
  },
  get areAnimationsEnabled(): boolean {
    return context.isEnabled;
  },
  get inheritedAnimationDuration(): number {
    return (context.isEnabled && context.transaction?.request.duration) || 0;
  },
});

extend(UIView.prototype, { [measureAtRest]: atRest });

viewEvents.willChange.subscribe(viewWillChange);
viewEvents.didMove.subscribe(interruptIfRemoved);
