import { afterFrame, nextFrame } from './timing.js';

export const ROW_HEIGHT = 52;
const WORDS = 'the quick brown fox jumps over a lazy dog and runs far away into the hills ';

/** One line, or for self-sizing rows up to four. */
export const textOf = (index, selfSizes) =>
  `Row ${index} ${selfSizes ? WORDS.repeat(2).slice(0, ((index * 7) % 4) * 36) : ''}`;

/** Makes the peers' rows look as a standard cell does. */
export function styleRows() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    .row { position: absolute; box-sizing: border-box; width: 100%; min-height: ${ROW_HEIGHT}px;
      padding: 15px 16px; background: #fff; font: 17px/22px system-ui, sans-serif }
    .row.fixed { height: ${ROW_HEIGHT}px }
    .row::after { content: ''; position: absolute; inset: auto 16px 0; height: 1px; background: #3c3c431f }`);
  document.adoptedStyleSheets.push(sheet);
}

/** The calls of a list's page. `make` gives a scroller, and `textAt` the text of one of its rows. */
export function listPage(make, textAt = (row) => row.textContent) {
  let scroller;
  const isFilled = () => {
    const row = document.elementFromPoint(100, innerHeight - 5);
    return row && row !== scroller && /^Row \d+ [^R]*$/.test(textAt(row));
  };
  return {
    /** Ends with the first frame that has rows down to the bottom of the screen. */
    async show(count, selfSizes) {
      scroller = make(count, selfSizes, (element) => {
        element.style.height = '100vh';
        return document.body.appendChild(element);
      });
      do await afterFrame();
      while (!isFilled());
    },
    clear() {
      scroller.remove();
      return afterFrame();
    },
    async scroll(frames, step) {
      const start = scroller.scrollTop;
      for (let frame = 1; frame <= frames; frame++) {
        await nextFrame();
        scroller.scrollTop = start + frame * step;
      }
      await afterFrame();
      await afterFrame();
      if (!isFilled()) throw new Error('The rows did not keep up.');
    },
  };
}
