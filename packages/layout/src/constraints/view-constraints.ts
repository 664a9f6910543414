import { booleanType, coerce, defineProperties, extend, stringType } from '@uikit-elements/element';
import { UIView } from '@uikit-elements/view';
import { checkLabels } from '@uikit-elements/geometry';
import { addAnchors, type NSLayoutAnchors, type NSLayoutYAxisAnchor } from './anchors.js';
import {
  PLAIN_ATTRIBUTES,
  attributeType,
  axisType,
  type Axis,
  type NSLayoutAttribute,
  type NSLayoutConstraintAxis,
} from './attributes.js';
import { addLink, graphHooks, linkOf, liveLinksThrough, planLink, unlink } from './graph.js';
import { addGuide, guidesOf, isScroller, providedGuide, removeGuide } from './guides.js';
import { readConstraints, type NSLayoutConstraint } from './ns-layout-constraint.js';
import { UILayoutPriority, priorityType } from './priority.js';
import type { UILayoutGuide } from './ui-layout-guide.js';

interface ForAxis {
  for: NSLayoutConstraintAxis;
}

/** The anchors and guides that Auto Layout adds to `UIView`. */
export interface UIViewAnchors extends NSLayoutAnchors {
  /** The baseline of the first line of text; without text, the top edge. */
  readonly firstBaselineAnchor: NSLayoutYAxisAnchor;
  /** The baseline of the last line of text; without text, the bottom edge. */
  readonly lastBaselineAnchor: NSLayoutYAxisAnchor;
  /** The part of the view inside `safeAreaInsets`. */
  readonly safeAreaLayoutGuide: UILayoutGuide;
  /** The part of the view inside `layoutMargins`. */
  readonly layoutMarginsGuide: UILayoutGuide;
  /** Within the margins, a centred column narrow enough to read. */
  readonly readableContentGuide: UILayoutGuide;
  /** The part of the view that the keyboard covers; without one, the bottom safe area. */
  readonly keyboardLayoutGuide: UILayoutGuide;
  /** True at first: the frame, assigned or from CSS, is a given. False lets constraints set it. */
  translatesAutoresizingMaskIntoConstraints: boolean;
}

/** The guides that Auto Layout adds to `UIScrollView`. */
export interface UIScrollViewGuides {
  /** The scrolled content. Constraints to it set `contentSize`. */
  readonly contentLayoutGuide: UILayoutGuide;
  /** The scroll view's own frame, which stays put while the content moves. */
  readonly frameLayoutGuide: UILayoutGuide;
}

/** What a view knows of its constraints. */
export interface UIViewConstraints {
  /** The active constraints of which this view is the nearest shared ancestor. */
  readonly constraints: readonly NSLayoutConstraint[];
  /** Activates a constraint, held by this view, which must contain its items. */
  addConstraint(constraint: NSLayoutConstraint): void;
  /** Adds all of the constraints, or none if one of them cannot be. */
  addConstraints(constraints: readonly NSLayoutConstraint[]): void;
  /** Deactivates a constraint, if this view holds it. */
  removeConstraint(constraint: NSLayoutConstraint): void;
  /** Removes each of the constraints. */
  removeConstraints(constraints: readonly NSLayoutConstraint[]): void;
  /** An active constraint on one of this view's attributes, or by name, whichever view holds it. */
  constraint(
    query: { for: NSLayoutAttribute } | { withIdentifier: string },
  ): NSLayoutConstraint | null;
  /** The guides that were added, and those of the view's own that have been used. */
  readonly layoutGuides: readonly UILayoutGuide[];
  /** Makes this view a guide's owner, taking it from any other. */
  addLayoutGuide(guide: UILayoutGuide): void;
  /** Takes a guide away, with its constraints. */
  removeLayoutGuide(guide: UILayoutGuide): void;
  /** How firmly the view resists growing past its intrinsic size. */
  contentHuggingPriority(axis: ForAxis): UILayoutPriority;
  /** Sets `contentHuggingPriority`, which is 250 at first. */
  setContentHuggingPriority(priority: UILayoutPriority, axis: ForAxis): void;
  /** How firmly the view resists shrinking below its intrinsic size. */
  contentCompressionResistancePriority(axis: ForAxis): UILayoutPriority;
  /** Sets `contentCompressionResistancePriority`, which is 750 at first. */
  setContentCompressionResistancePriority(priority: UILayoutPriority, axis: ForAxis): void;
}

declare module '@uikit-elements/view' {
  interface UIView extends UIViewAnchors, UIViewConstraints {}
}

/** Controls that UIKit keeps at their own size, by tag: whether horizontally, and vertically. */
const HUGGING_CONTROLS: Record<string, boolean[] | undefined> = {
  'ui-activity-indicator-view': [true, true],
  'ui-switch': [true, true],
  'ui-slider': [false, true],
  'ui-page-control': [false, true],
};

const hugging = new WeakMap<UIView, number[]>();
const resistance = new WeakMap<UIView, number[]>();

/** `derived` is the priority that follows from the view's content, for where none was set. */
export const huggingOf = (view: UIView, axis: Axis, derived?: number): number =>
  hugging.get(view)?.[axis] ??
  derived ??
  UILayoutPriority[HUGGING_CONTROLS[view.localName]?.[axis] ? 'defaultHigh' : 'defaultLow'];

export const resistanceOf = (view: UIView, axis: Axis, derived?: number): number =>
  resistance.get(view)?.[axis] ?? derived ?? UILayoutPriority.defaultHigh;

export function readAxis(method: string, options: ForAxis): Axis {
  checkLabels(`UIView.${method}`, options, ['for']);
  return coerce(axisType, options?.for, `UIView.${method}: for`) === 'vertical' ? 1 : 0;
}

const prioritySetter = (method: string, store: WeakMap<UIView, number[]>) =>
  function (this: UIView, priority: number, options: ForAxis): void {
    const priorities = store.get(this) ?? [];
    const axis = readAxis(method, options);
    priorities[axis] = coerce(priorityType, priority, `UIView.${method}'s priority`);
    store.set(this, priorities);
    graphHooks.didChange?.(this, true);
  };

function findConstraint(view: UIView, query: object): NSLayoutConstraint | null {
  const call = 'UIView.constraint';
  const given = Object(query) as Record<string, unknown>;
  const constraints = liveLinksThrough(view).map((link) => link.constraint);
  if ('withIdentifier' in given) {
    checkLabels(call, query, ['withIdentifier']);
    const name = coerce(stringType, given.withIdentifier, `${call}: withIdentifier`);
    return constraints.find(({ identifier }) => identifier === name) ?? null;
  }
  checkLabels(call, query, ['for', 'withIdentifier']);
  const attribute = coerce(attributeType, given.for, `${call}: for`);
  const matches = constraints.filter(
    (found) =>
      (found.firstItem === view && found.firstAttribute === attribute) ||
      (found.secondItem === view && found.secondAttribute === attribute),
  );
  // One that pins a subview to this view says more about the subview.
  const placesView = (found: NSLayoutConstraint): boolean => {
    const { ancestor, views } = linkOf(found)!;
    return ancestor !== view || views.length === 1;
  };
  return matches.find(placesView) ?? null;
}

/** Gives views their anchors, guides and constraints. */
export function addViewConstraints(): void {
  const { prototype } = UIView;
  addAnchors(prototype, Object.keys(PLAIN_ATTRIBUTES));
  const always = ['safeAreaLayout', 'layoutMargins', 'readableContent', 'keyboardLayout'];
  for (const name of [...always, 'contentLayout', 'frameLayout']) {
    extend(prototype, {
      // The scroll view's class lies in a package above this one.
      get [`${name}Guide`]() {
        const hasIt = always.includes(name) || isScroller(this);
        return hasIt ? providedGuide(this, `${name}Guide`) : undefined;
      },
    });
  }
  defineProperties(UIView, {
    translatesAutoresizingMaskIntoConstraints: {
      type: booleanType,
      initial: true,
      attribute: false,
      didSet: (view) => graphHooks.didChange?.(view),
    },
  });
  extend<UIView, UIViewConstraints>(prototype, {
    get constraints() {
      return liveLinksThrough(this)
        .filter((link) => link.holder === this)
        .map((link) => link.constraint);
    },
    addConstraint(constraint) {
      this.addConstraints([constraint]);
    },
    addConstraints(constraints) {
      const call = 'UIView.addConstraints';
      readConstraints(call, constraints)
        .map((constraint) => planLink(call, constraint, this))
        .forEach(addLink);
    },
    removeConstraint(constraint) {
      this.removeConstraints([constraint]);
    },
    removeConstraints(constraints) {
      readConstraints('UIView.removeConstraints', constraints)
        .filter((constraint) => linkOf(constraint)?.holder === this)
        .forEach(unlink);
    },
    constraint(query) {
      return findConstraint(this, query);
    },
    get layoutGuides() {
      return guidesOf(this);
    },
    addLayoutGuide(guide) {
      addGuide(this, guide);
    },
    removeLayoutGuide(guide) {
      removeGuide(this, guide);
    },
    contentHuggingPriority(options) {
      return huggingOf(this, readAxis('contentHuggingPriority', options));
    },
    setContentHuggingPriority: prioritySetter('setContentHuggingPriority', hugging),
    contentCompressionResistancePriority(options) {
      return resistanceOf(this, readAxis('contentCompressionResistancePriority', options));
    },
    setContentCompressionResistancePriority: prioritySetter(
      'setContentCompressionResistancePriority',
      resistance,
    ),
  });
}
