import type { NSLayoutConstraint, NSLayoutItem } from '@uikit-elements/layout';
import { isView, lineage, type UIView } from '@uikit-elements/view';
import { build } from './build.js';
import type { Section } from './sections.js';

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
export function constraintsSection(): Section {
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
