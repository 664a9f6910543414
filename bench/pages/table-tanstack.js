import {
  Virtualizer,
  elementScroll,
  observeElementOffset,
  observeElementRect,
} from '@tanstack/virtual-core';
import { ROW_HEIGHT, listPage, styleRows, textOf } from './rows.js';

styleRows();

/** Keyed rows written straight to the DOM: what a framework's adapter does, without the framework. */
export const { show, clear, scroll } = listPage((count, selfSizes, mount) => {
  const scroller = mount(document.createElement('div'));
  const content = scroller.appendChild(document.createElement('div'));
  const rows = new Map();
  scroller.style.cssText += 'overflow: auto; contain: strict';
  content.style.position = 'relative';

  let isDue = false;
  const render = () => {
    isDue = false;
    const items = virtualizer.getVirtualItems();
    const added = [];
    content.style.height = `${virtualizer.getTotalSize()}px`;
    for (const [index, row] of rows) {
      if (index >= items[0]?.index && index <= items.at(-1).index) continue;
      row.remove();
      rows.delete(index);
    }
    for (const { index, start } of items) {
      if (!rows.has(index)) {
        const row = content.appendChild(document.createElement('div'));
        row.className = selfSizes ? 'row' : 'row fixed';
        row.dataset.index = index;
        row.textContent = textOf(index, selfSizes);
        rows.set(index, row);
        added.push(row);
      }
      rows.get(index).style.transform = `translateY(${start}px)`;
    }
    if (selfSizes) added.forEach(virtualizer.measureElement);
  };
  const virtualizer = new Virtualizer({
    count,
    // About the distance ahead that the table fills.
    overscan: 4,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange() {
      if (!isDue) queueMicrotask(render);
      isDue = true;
    },
  });
  virtualizer._didMount();
  virtualizer._willUpdate();
  render();
  return scroller;
});
