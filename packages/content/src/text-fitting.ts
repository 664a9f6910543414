/** Steps between the smallest and the full font size: finer than the eye can tell. */
export const SCALE_STEPS = 200;
/** UTF-16 units kept from each end when shortening; far more than a screen's line holds. */
const MAX_LINE_LENGTH = 2000;

/** The greatest whole number up to `limit` that passes `test`, or 0. It is the last one tested. */
export function greatest(limit: number, test: (value: number) => boolean): number {
  let low = 0;
  while (low < limit) {
    const middle = Math.ceil((low + limit) / 2);
    if (test(middle)) low = middle;
    else limit = middle - 1;
  }
  test(low);
  return low;
}

/** Whether text is cut off. Glyphs may overhang their line, so only half a line more counts. */
export const overflows = (box: HTMLElement, lineHeight: number): boolean =>
  box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + lineHeight / 2;

/** Firefox before 125 has no segmenter. */
const charactersOf = (text: string): string[] =>
  Intl.Segmenter ? [...new Intl.Segmenter().segment(text)].map((part) => part.segment) : [...text];

/** Fills `box` with the text, less the head or the middle of the last line that it has room for. */
export function shorten(box: HTMLElement, text: string, atHead: boolean, lineHeight: number): void {
  const shown = box.appendChild(document.createElement('div'));
  const fits = (candidate: string, lines: number): boolean => {
    shown.textContent = candidate;
    return shown.offsetHeight < (lines + 0.5) * lineHeight && shown.scrollWidth <= box.clientWidth;
  };
  const lines = Math.max(1, Math.round(box.clientHeight / lineHeight));
  let before = '';
  if (lines > 1) {
    const characters = charactersOf(text.slice(0, lines * MAX_LINE_LENGTH));
    const start = (count: number): string => characters.slice(0, count).join('');
    before = start(greatest(characters.length, (count) => fits(start(count), lines - 1)));
    // The cut moves back to where the browser would break the line, unless that is one long word.
    const atWord = before.slice(0, before.search(/\s\S{0,100}$/) + 1);
    if (atWord && /\S/.test(text.charAt(before.length))) before = atWord;
    text = text.slice(before.length).trimStart();
    before = `${before.trimEnd()}\n`;
  }
  const [head = [], tail = []] = [text.slice(0, MAX_LINE_LENGTH), text.slice(-MAX_LINE_LENGTH)].map(
    (end) => charactersOf(end.replaceAll('\n', ' ')),
  );
  greatest(tail.length, (count) => {
    const leading = atHead ? 0 : Math.ceil(count / 2);
    const kept = [...head.slice(0, leading), '…', ...tail.slice(tail.length - count + leading)];
    return fits(before + kept.join(''), lines);
  });
}
