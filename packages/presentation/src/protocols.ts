import type { UIViewController } from '@uikit-elements/view';
import type {
  UIViewControllerAnimatedTransitioning as Animator,
  UIViewControllerInteractiveTransitioning as Interaction,
} from '@uikit-elements/containment';
import type { UIPresentationController } from './ui-presentation-controller.js';
import type { UISheetPresentationController } from './ui-sheet-presentation-controller.js';

/** Supplies a custom presentation and dismissal. Return null for the built-in one. */
export interface UIViewControllerTransitioningDelegate {
  /** What animates the screen in. */
  animationControllerForPresented?(
    presented: HTMLElement,
    presenting: HTMLElement | null,
    source: UIViewController | null,
  ): Animator | null;
  /** What animates the screen out. */
  animationControllerForDismissed?(dismissed: HTMLElement): Animator | null;
  /** What drives the presentation's animator, if a gesture does. */
  interactionControllerForPresentation?(animator: Animator): Interaction | null;
  /** What drives the dismissal's animator, if a gesture does. */
  interactionControllerForDismissal?(animator: Animator): Interaction | null;
}

/** Hears of dismissals that the user makes, and not of those made by `dismiss`. */
export interface UIAdaptivePresentationControllerDelegate {
  /** Return false to refuse. */
  presentationControllerShouldDismiss?(controller: UIPresentationController): boolean;
  /** May come more than once, since a drag can be taken back. */
  presentationControllerWillDismiss?(controller: UIPresentationController): void;
  /** The screen has gone. */
  presentationControllerDidDismiss?(controller: UIPresentationController): void;
  /** The user tried, and was refused: the moment to ask about unsaved changes. */
  presentationControllerDidAttemptToDismiss?(controller: UIPresentationController): void;
}

/** Also hears when the user moves a sheet to another detent. */
export interface UISheetPresentationControllerDelegate extends UIAdaptivePresentationControllerDelegate {
  /** The user has moved the sheet to another detent. */
  sheetPresentationControllerDidChangeSelectedDetentIdentifier?(
    sheet: UISheetPresentationController,
  ): void;
}

/** Sent to a sheet's controller when the user moves it to another detent. */
export type UIDetentChangeEvent = CustomEvent<{ identifier: string }>;

declare global {
  interface HTMLElementEventMap {
    detentchange: UIDetentChangeEvent;
    shoulddismiss: CustomEvent<null>;
    willdismiss: CustomEvent<null>;
    diddismiss: CustomEvent<null>;
    didattempttodismiss: CustomEvent<null>;
  }
}
