import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import { appendPart, defineProperties, setStyles, stringType } from '@uikit-elements/element';
import { cellHooks } from '../features.js';
import { UITableViewCell } from '../ui-table-view-cell.js';

declare module '../ui-table-view-cell.js' {
  interface UITableViewCell {
    /** The main text. For markup: it writes `contentConfiguration`, as the next two do. */
    text: string | null;
    /** The second text, which `cellStyle` places. */
    detailText: string | null;
    /** The picture before the texts. */
    get image(): UIImage | null;
    set image(image: UIImageLike | null);
  }
}

/** Points from the leading edge to the text, past a 30 point icon and its gap. */
const TEXT_START = 60;

function showContent(cell: UITableViewCell): void {
  const { text, detailText, image } = cell;
  // No configuration has this style's look.
  if (cell.cellStyle === 'value2') {
    cell.contentConfiguration = null;
    cell.textLabel.text = text;
    cell.detailTextLabel!.text = detailText;
  } else {
    cell.contentConfiguration =
      (text ?? detailText ?? image) === null
        ? null
        : Object.assign(cell.defaultContentConfiguration(), {
            text,
            secondaryText: detailText,
            image,
          });
  }
}

const prepared = new WeakSet<UITableViewCell>();

/** Gives a cell from markup the slots for its children. */
export function prepareWrittenCell(cell: UITableViewCell): void {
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

/** Gives cells their attributes for markup. Call it before their tag is defined. */
export function installCellMarkup(): void {
  cellHooks.didSetStyle = (cell) => {
    if (cell.text ?? cell.detailText ?? cell.image) showContent(cell);
  };
  defineProperties(UITableViewCell, {
    text: { type: stringType, didSet: showContent },
    detailText: { type: stringType, didSet: showContent },
    image: { type: imageType, didSet: showContent },
  });
}
