import { lineage, type UIView } from '@uikit-elements/view';
import { build } from './build.js';
import type { Section } from './sections.js';

/** Auto Layout is optional, so its objects are known by shape alone. */
type Item = { owningView?: UIView | null } | null;
interface Constraint {
  firstItem: Item;
  secondItem: Item;
  description: string;
}

/** The active constraints that name a view or one of its guides, whichever view holds them. */
function constraintsOn(view: UIView): Constraint[] {
  const isOwn = (item: Item): boolean => (item?.owningView ?? item) === view;
  return [...lineage(view)]
    .flatMap((holder) => (holder as { constraints?: readonly Constraint[] }).constraints ?? [])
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
      if (shown !== (shown = lines.join('\n'))) {
        element.replaceChildren(...lines.map((line) => build('li', {}, line)));
      }
      return lines.length > 0;
    },
  };
}
