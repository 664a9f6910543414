/* Gives responders their input views, and forms their opt-in help. */
import { defineProperties, extend, isElement, typeWhere } from '@uikit-elements/element';
import { UIResponder, didResignFirstResponder } from '@uikit-elements/view';
import { dockEvents, updateDockIfFocused } from '../dock/docking.js';
import { didPressKey, didPressPointer, didReleasePointer, forgetPress } from './form-help.js';
import {
  didType,
  inputViewDidChange,
  reloadInputViews,
  responderDidResign,
  supplyInputViews,
} from './input-views.js';

import '../dock/category.js';

/** What the keyboard's accessories add to `UIResponder`. */
export interface UIResponderInputViews {
  /** Rides on the keyboard while this responder, or one before it in the chain, is first. */
  get inputAccessoryView(): HTMLElement | null;
  set inputAccessoryView(view: HTMLElement | null);
  /** Takes the keyboard's place while this responder, or one before it in the chain, is first. */
  get inputView(): HTMLElement | null;
  set inputView(view: HTMLElement | null);
  /** Shows a change of the first responder's input views, or of its keyboard type, at once. */
  reloadInputViews(): void;
}

declare module '@uikit-elements/view' {
  interface UIResponder extends UIResponderInputViews {}
}

const inputView = {
  type: typeWhere<HTMLElement>('a view, another element, or null', isElement),
  attribute: false as const,
  didSet: inputViewDidChange,
};
defineProperties(UIResponder, { inputAccessoryView: inputView, inputView });
extend(UIResponder.prototype, {
  reloadInputViews(): void {
    reloadInputViews(this);
  },
});

dockEvents.needsInputViews.subscribe(supplyInputViews);
didResignFirstResponder.subscribe(responderDidResign);

if (globalThis.visualViewport) {
  addEventListener('input', didType);
  addEventListener('keydown', didPressKey);
  addEventListener('pointerdown', didPressPointer, true);
  addEventListener('pointerup', didReleasePointer, true);
  addEventListener('pointerup', forgetPress);
  updateDockIfFocused();
}
