import { warn } from '@uikit-elements/element';
import type { Counts } from './counts.js';

/** Rows or sections that a list prints: nearly 300 sheets of one-line rows; a design choice. */
const MAX_PRINTED = 5000;

/** Whether a list can make all its cells at once for paper. It says so if it cannot. */
export function canPrintInFull(list: Element, rows: number, counts: Counts): boolean {
  if (Math.max(rows, counts.length) <= MAX_PRINTED) return true;
  warn(
    `${list.constructor.name} prints only what is on screen, since it has more than ${MAX_PRINTED} cells or sections. Give it a part of the data to print.`,
    list,
  );
  return false;
}
