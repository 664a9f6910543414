import { invalidateLayout, viewEvents } from '@uikit-elements/view';
import { isMeasured } from './rules.js';
import type { UIStackView } from './ui-stack-view.js';

const stacks = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function handleMutations(records: MutationRecord[]): void {
  for (const target of new Set(records.map((record) => record.target))) {
    let depth = 0;
    for (let node: Node | null = target; node; node = node.parentNode, depth++) {
      // CSS by itself follows what happens deeper than a stack's children.
      const stack = node as UIStackView;
      if (stacks.has(node) && (depth < 2 || isMeasured(stack))) invalidateLayout(stack);
    }
  }
}

viewEvents.willLayOutNow.subscribe(() => handleMutations(observer?.takeRecords() ?? []));

/** Has a stack laid out when its children come, go, hide or change, by any route. */
export function watchStack(stack: UIStackView): void {
  stacks.add(stack);
  (observer ??= new MutationObserver(handleMutations)).observe(stack, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: ['hidden', 'class', 'ui-framed'],
  });
}
