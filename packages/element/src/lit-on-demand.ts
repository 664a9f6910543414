import { ReactiveElement } from '@lit/reactive-element';
import { isLibraryClass } from './registry.js';

/** `HTMLElement`, or what Lit puts in its place where there is no DOM. */
export const PlainElement = Object.getPrototypeOf(ReactiveElement) as typeof HTMLElement;

/**
 * `ReactiveElement`, whose constructor runs only for users' subclasses. The library's own classes
 * never update, and the promise and maps that it makes are a tenth of the cost of a view.
 */
export abstract class LitOnDemand extends ReactiveElement {
  constructor() {
    if (isLibraryClass(new.target)) return Reflect.construct(PlainElement, [], new.target) as this;
    super();
  }
}
