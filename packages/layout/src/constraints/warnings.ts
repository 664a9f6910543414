import { warn } from '@uikit-elements/element';
import { isView } from '@uikit-elements/view';
import { nameOf } from './description.js';
import type { Equation } from './equations.js';
import { viewOf, type Link } from './graph.js';
import type { Problem } from './problem.js';
import { narrow, type Conflict } from './solver/conflicts.js';

/** Conflicts in one warning, and lines for each, beyond which nobody reads; a design choice. */
const MAX_LISTED = 5;
const MAX_LINES = 40;

/** Constraints that were broken in the last layout, of which the developer has been told. */
const broken = new WeakSet<Link>();

const describe = ({ link, item }: Equation): string =>
  link?.constraint.description ??
  (item ? `the size of ${nameOf(item)} cannot be negative` : 'an intrinsic size at priority 1000');

function explain(conflict: Conflict<Equation>, problem: Problem): string {
  const rows = narrow(conflict);
  const lines = rows.slice(-MAX_LINES).map(describe);
  if (rows.length > MAX_LINES) lines.unshift(`${rows.length - MAX_LINES} more, and`);
  const items = rows.flatMap(({ link }) => [
    link?.constraint.firstItem,
    link?.constraint.secondItem,
  ]);
  for (const view of new Set(items.map((item) => item && viewOf(item)))) {
    if (!isView(view) || problem.framed.has(view)) continue;
    const reason = view.translatesAutoresizingMaskIntoConstraints
      ? 'its translatesAutoresizingMaskIntoConstraints is true'
      : 'CSS lays it out';
    lines.push(`${nameOf(view)} keeps its frame, ${view.frame.toString()}, because ${reason}`);
  }
  return `    ${lines.join('\n    ')}\nWill attempt to recover by breaking ${describe(conflict.broken)}`;
}

/** Warns once of each conflict, and again only if it has gone and come back. */
export function warnOfConflicts(problem: Problem, links: Link[]): void {
  // A row with no constraint of its own is known by the system's first.
  const linkOf = (conflict: Conflict<Equation>): Link => conflict.broken.link ?? links[0]!;
  const fresh = problem.conflicts.filter((conflict) => !broken.has(linkOf(conflict)));
  for (const link of links) broken.delete(link);
  for (const conflict of problem.conflicts) broken.add(linkOf(conflict));
  if (!fresh.length) return;
  const parts = fresh.slice(0, MAX_LISTED).map((conflict) => explain(conflict, problem));
  if (fresh.length > MAX_LISTED) parts.push(`${fresh.length - MAX_LISTED} more conflicts.`);
  warn(
    `Unable to simultaneously satisfy constraints. Remove one, or lower its priority:\n${parts.join('\nAlso:\n')}`,
  );
}
