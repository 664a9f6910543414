import type { UIView } from '@uikit-elements/view';
import { linkOf, linksThrough, type Link } from './graph.js';
import type { Inputs } from './inputs.js';

/** Views that constraints connect, which are solved together and apart from all others. */
export interface System {
  readonly views: Set<UIView>;
  /** Oldest first. */
  readonly links: Link[];
  /** What its frames were worked out from; undefined while it has to be solved. */
  inputs?: Inputs;
  /** Set once one of its constraints has come or gone. */
  isOutdated?: boolean;
  /** Chooses among the solutions of an ambiguous layout, by a wish for one part of one frame. */
  pull?: [view: UIView, part: number, value: number];
}

export const systems = new WeakMap<UIView, System>();

/** Finds all that is connected with `start` by the links that `accepts` lets through. */
export function gather(start: UIView, accepts?: (link: Link) => boolean): System {
  const views = new Set([start]);
  const links = new Set<Link>();
  for (const view of views) {
    for (const link of linksThrough(view)) {
      if (links.has(link) || !linkOf(link.constraint) || accepts?.(link) === false) continue;
      links.add(link);
      for (const other of link.views) views.add(other);
    }
  }
  return { views, links: [...links].sort((a, b) => a.order - b.order) };
}

export function systemOf(view: UIView): System {
  let system = systems.get(view);
  if (!system || system.isOutdated) {
    system = gather(view);
    for (const member of system.views) systems.set(member, system);
  }
  return system;
}
