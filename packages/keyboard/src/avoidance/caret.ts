import { pixels, setStyles } from '@uikit-elements/element';
import { CGRect, clamp } from '@uikit-elements/geometry';

/** The properties that decide where a textarea's lines break and lie. */
const TEXT_LAYOUT =
  /^(font|line-|letter-|word-|white-space|text-(indent|transform|wrap)|tab-size|padding|overflow-wrap|direction)/;

type Line = [top: number, height: number];

/** No browser gives the place of a textarea's caret, so its text is laid out again in a probe. */
function lineInTextArea(area: HTMLTextAreaElement, box: DOMRect): Line {
  const { value, ownerDocument: owner } = area;
  const index = area.selectionDirection === 'backward' ? area.selectionStart : area.selectionEnd;
  const style = getComputedStyle(area);
  const probe = owner.createElement('ui-probe');
  for (const name of style) {
    if (TEXT_LAYOUT.test(name)) probe.style.setProperty(name, style.getPropertyValue(name));
  }
  setStyles(probe, {
    position: 'fixed',
    'box-sizing': 'border-box',
    width: `${area.clientWidth}px`,
  });
  const rest = owner.createElement('ui-probe');
  // The rest of the word decides on which line its start falls.
  rest.append(`${/^\S*/.exec(value.slice(index))![0]}\u200b`);
  probe.append(value.slice(0, index), rest);
  const origin = owner.documentElement.appendChild(probe).getBoundingClientRect().top;
  const { top, height } = rest.getClientRects()[0]!;
  probe.remove();
  const scale = box.height / area.offsetHeight;
  return [box.top + (top - origin + area.clientTop - area.scrollTop) * scale, height * scale];
}

function lineInContent(editable: HTMLElement): Line | undefined {
  if (!editable.hasChildNodes()) {
    const { paddingTop, fontSize } = getComputedStyle(editable);
    return [editable.getBoundingClientRect().top + pixels(paddingTop), pixels(fontSize)];
  }
  const owner = editable.ownerDocument;
  // Chromium shows a selection inside a shadow root only to that root.
  const root = editable.getRootNode() as Partial<Document>;
  const { focusNode, focusOffset = 0 } = root.getSelection?.() ?? owner.getSelection() ?? {};
  if (!focusNode || !editable.contains(focusNode)) return undefined;
  const range = owner.createRange();
  range.setStart(focusNode, focusOffset);
  // A caret on an empty line has no rect.
  if (!range.getClientRects().length) {
    range.selectNode(focusNode.childNodes[focusOffset] ?? focusNode.lastChild ?? focusNode);
  }
  const { top, height } = range.getBoundingClientRect();
  return height ? [top, height] : undefined;
}

/** Whether an editable can hold several lines. */
export const isMultiline = (editable: HTMLElement): boolean =>
  editable.localName === 'textarea' || editable.isContentEditable;

/** The client rect of the line that the caret is on, or of the whole editable if none is known. */
export function caretLine(editable: HTMLElement): CGRect {
  const box = editable.getBoundingClientRect();
  const line =
    editable.localName === 'textarea'
      ? lineInTextArea(editable as HTMLTextAreaElement, box)
      : editable.isContentEditable && lineInContent(editable);
  const [top, height] = line || [box.top, box.height];
  // An editable that scrolls brings its caret into its own box.
  const shown = Math.min(height, box.height);
  return new CGRect(box.x, clamp(top, box.top, box.bottom - shown), box.width, shown);
}
