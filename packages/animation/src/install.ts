import { booleanType, coerce, extend, functionType } from '@uikit-elements/element';
import { CALayer, UIView, viewEvents } from '@uikit-elements/view';
import { animate, modifyAnimations, type AnimateLabels } from './animate.js';
import * as channels from './channels.js';
import { addKeyframe, animateKeyframes } from './keyframes.js';
import { presentationOf, type CAPresentationLayer } from './presentation.js';
import { perform, type PerformLabels, type UIViewSystemAnimation } from './system-animation.js';
import { interrupt, tracksOf } from './track.js';
import { context } from './context.js';
import { willChange, withoutAnimation } from './transaction.js';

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

/** Has a property tell the running block before it changes. */
function watch<Owner extends UIView | CALayer>(
  prototype: Owner,
  properties: Partial<Record<keyof Owner, channels.Channel>>,
): void {
  for (const [name, channel] of Object.entries(properties)) {
    const original = Object.getOwnPropertyDescriptor(prototype, name)!;
    Object.defineProperty(prototype, name, {
      set(this: UIView | CALayer, value: unknown) {
        willChange(this instanceof CALayer ? this.delegate : this, channel as channels.Channel);
        original.set!.call(this, value);
      },
    });
  }
}

/** A view that leaves the document loses its animations, but for those that an animator holds. */
function interruptIfRemoved(view: UIView): void {
  if (view.isConnected) return;
  for (const track of tracksOf(view)) if (!track.run.group.isControlled) interrupt(track);
}

let isInstalled = false;

/** Gives `UIView` its animation blocks. Calling it again changes nothing. */
export function installAnimation(): void {
  if (isInstalled) return;
  isInstalled = true;
  viewEvents.didMove.subscribe(interruptIfRemoved);
  const { alpha, background, transform, shadow } = channels;
  watch(UIView.prototype, { alpha, backgroundColor: background, transform });
  watch(CALayer.prototype, {
    cornerRadius: channels.cornerRadius,
    borderWidth: channels.borderWidth,
    borderColor: channels.borderColor,
    shadowColor: shadow,
    shadowOpacity: shadow,
    shadowOffset: shadow,
    shadowRadius: shadow,
    zPosition: channels.zPosition,
  });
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
}
