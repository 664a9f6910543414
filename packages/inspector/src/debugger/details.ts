import { guarded } from '@uikit-elements/element';
import type { NSLayoutConstraint, NSLayoutItem } from '@uikit-elements/layout';
import {
  addressOf,
  assignedBoxOf,
  controllerOf,
  isView,
  lineage,
  pageOf,
  type UIView,
} from '@uikit-elements/view';
import { classNameOf, rounded } from '../views.js';
import { build, setText } from './build.js';
import { appearanceSection, frameSection } from './editors.js';
import { visibilitySection } from './verdict.js';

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

/** The active constraints that name a view or one of its guides, whichever view holds them. */
function constraintsOn(view: UIView): NSLayoutConstraint[] {
  const isOwn = (item: NSLayoutItem | null): boolean =>
    (isView(item) ? item : item?.owningView) === view;
  // A view has no `constraints` until Auto Layout is imported.
  return [...lineage(view)]
    .flatMap((holder) => (holder as Partial<UIView>).constraints ?? [])
    .filter(({ firstItem, secondItem }) => isOwn(firstItem) || isOwn(secondItem));
}

/** Lists the selected view's constraints as equations. */
function constraintsSection(): Section {
  const element = build('ul', { class: 'constraints' });
  let shown = '';
  return {
    title: 'Constraints',
    element,
    update(view) {
      const lines = constraintsOn(view).map(({ description }) =>
        description.replace(/^<\S+ |>$/g, ''),
      );
      // Rebuilding the same rows would drop a selection of their text.
      if (shown !== lines.join('\n')) {
        shown = lines.join('\n');
        element.replaceChildren(...lines.map((line) => build('li', {}, line)));
      }
      return lines.length > 0;
    },
  };
}

const FACTS: Record<string, (view: UIView) => string> = {
  Address: addressOf,
  Controller: (view) => {
    const controller = controllerOf(view);
    return controller ? classNameOf(controller) : 'None';
  },
  Layout: (view) => (pageOf(view) ? 'Viewport' : assignedBoxOf(view) ? 'Assigned frame' : 'CSS'),
  Bounds: ({ bounds: { x, y, width, height } }) => [x, y, width, height].map(rounded).join(', '),
  Clips: (view) => (view.clipsToBounds ? 'Yes' : 'No'),
  Interactive: (view) => (view.isUserInteractionEnabled ? 'Yes' : 'No'),
  Subviews: (view) => `${view.subviews.length}`,
};

function factsSection(): Section {
  const rows = Object.entries(FACTS).map(([name, read]) => ({ name, read, value: build('dd') }));
  return {
    title: 'Object',
    element: build('dl', {}, ...rows.flatMap(({ name, value }) => [build('dt', {}, name), value])),
    update(view) {
      for (const { read, value } of rows) setText(value, read(view));
      return true;
    },
  };
}

/** The pane that describes and edits the selected view. */
export class Details {
  readonly #name = build('h2');
  readonly element = build('div', { class: 'details' }, this.#name);
  readonly #sections: [Section, HTMLElement][];

  constructor(context: SectionContext) {
    const makers = [
      visibilitySection,
      frameSection,
      constraintsSection,
      appearanceSection,
      factsSection,
    ];
    this.#sections = makers.map((make) => {
      const section = make(context);
      const box = build('section', {}, build('h3', {}, section.title), section.element);
      return [section, this.element.appendChild(box)];
    });
  }

  update(view: UIView): void {
    setText(this.#name, classNameOf(view));
    for (const [section, box] of this.#sections) box.hidden = !guarded(() => section.update(view));
  }
}
