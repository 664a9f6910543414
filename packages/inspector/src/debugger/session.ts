import { coerce } from '@uikit-elements/element';
import { UIApplication, viewType, type UIView } from '@uikit-elements/view';
import { build, button, setText } from './build.js';
import { PageChanges } from './changes.js';
import { Details } from './details.js';
import { ExplodedView } from './exploded-view.js';
import { Outline } from './outline.js';
import { Overlay } from './overlay.js';
import { MAX_VIEWS, takeSnapshot, type Snapshot } from './snapshot.js';

let closeCurrent: (() => void) | undefined;

/** Shows the view debugger for a view and all below it: by default, the key window. */
export function open(view: UIView = UIApplication.shared.keyWindow): void {
  const top = coerce(viewType, view, "inspector.open's argument");
  close();
  let snapshot: Snapshot = takeSnapshot(top);
  let selected = top;

  const select = (chosen: UIView): void => {
    selected = chosen;
    details.update(selected);
    outline.update(snapshot, selected);
    exploded.select(selected);
  };
  const show = (): void => {
    const { nodes, isTruncated } = snapshot;
    exploded.update(snapshot);
    setText(
      count,
      isTruncated
        ? `Only the ${MAX_VIEWS.toLocaleString('en')} views nearest the top. Use open(view) for a part.`
        : `${nodes.size} view${nodes.size > 1 ? 's' : ''}`,
    );
    select(selected);
    changes.follow(top, nodes.keys());
  };
  const refresh = (): void => {
    let survivor = snapshot.nodes.get(selected) ?? null;
    snapshot = takeSnapshot(top);
    // A selected view that left hands the selection to its nearest ancestor that stayed.
    while (survivor && !snapshot.nodes.has(survivor.view)) survivor = survivor.parent;
    selected = survivor?.view ?? (selected.window ? selected : top);
    show();
  };

  const exploded = new ExplodedView(select);
  const outline = new Outline(select);
  const details = new Details({ select, refresh: () => changes.schedule() });
  const count = build('p');
  const bar = build('div', { class: 'bar' }, build('h1', {}, 'View Hierarchy'), count);
  bar.append(button('Done', close, 'done'));
  const parts = [bar, outline.element, exploded.element, details.element];
  const overlay = new Overlay(parts, outline.element, close);
  const changes = new PageChanges(overlay.host, refresh);
  closeCurrent = () => {
    changes.stop();
    overlay.remove();
  };
  show();
}

/** Closes the view debugger, if it is open. Edits made in it stay. */
export function close(): void {
  const closing = closeCurrent;
  closeCurrent = undefined;
  closing?.();
}
