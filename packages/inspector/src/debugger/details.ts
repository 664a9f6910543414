import { guarded } from '@uikit-elements/element';
import { addressOf, assignedBoxOf, controllerOf, pageOf, type UIView } from '@uikit-elements/view';
import { classNameOf, rounded } from '../views.js';
import { build, setText } from './build.js';
import { constraintsSection } from './constraints.js';
import { appearanceSection, frameSection } from './editors.js';
import type { Section, SectionContext } from './sections.js';
import { visibilitySection } from './verdict.js';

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
