import type { UIView } from '@uikit-elements/view';

/** What a section may ask of the debugger. */
export interface SectionContext {
  readonly select: (view: UIView) => void;
  /** Reads the hierarchy again, after a change that the DOM does not show. */
  readonly refresh: () => void;
}

/** A part of the pane that describes the selected view. */
export interface Section {
  readonly title: string;
  readonly element: HTMLElement;
  /** Called when the selection or the page changes. Returning false hides the section. */
  update(view: UIView): boolean;
}
