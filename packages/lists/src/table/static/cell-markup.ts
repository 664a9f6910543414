import { appendPart, setStyles } from '@uikit-elements/element';
import type { UITableViewCell } from '../ui-table-view-cell.js';

/** Points from the leading edge to the text, past a 30 point icon and its gap. */
const TEXT_START = 60;

/** Shows a cell's `text`, `detailText` and `image`. */
export function showMarkupContent(cell: UITableViewCell): void {
  const { text, detailText, image } = cell;
  // No content configuration looks like this style, so it uses the labels.
  if (cell.cellStyle === 'value2') {
    cell.contentConfiguration = null;
    cell.textLabel.text = text;
    cell.detailTextLabel!.text = detailText;
  } else if ((text ?? detailText ?? image) === null) {
    cell.contentConfiguration = null;
  } else {
    const content = { text, secondaryText: detailText, image };
    cell.contentConfiguration = Object.assign(cell.defaultContentConfiguration(), content);
  }
}

const prepared = new WeakSet<UITableViewCell>();

/** Gives a cell from markup the slots for its children. */
export function prepareStaticCell(cell: UITableViewCell): void {
  if (prepared.has(cell)) return;
  prepared.add(cell);
  const box = cell.shadowRoot!.querySelector<HTMLElement>('.cell')!;
  const image = appendPart(box, 'slot');
  image.name = 'image';
  appendPart(box, 'slot').name = 'accessory';
  const fit = (): void => {
    const has = image.assignedElements().length > 0;
    setStyles(image, {
      display: has ? 'flex' : null,
      order: -1,
      'min-width': '30px',
      'margin-inline-end': '14px',
    });
    setStyles(cell, { '--ui_text-start': has ? `${TEXT_START}px` : null });
  };
  image.addEventListener('slotchange', fit);
  fit();
}
