import { enumType } from '@uikit-elements/element';

/** Where lines lie across a label. `'natural'` is as the page has it: the start, by default. */
export type NSTextAlignment = 'natural' | 'left' | 'center' | 'right' | 'justified';

export const alignmentType = /* @__PURE__ */ enumType<NSTextAlignment>(
  'natural',
  'left',
  'center',
  'right',
  'justified',
);

/** The value of `text-align`; empty for the natural alignment, which is inherited. */
export const cssOfAlignment = (alignment: NSTextAlignment): string =>
  alignment === 'natural' ? '' : alignment === 'justified' ? 'justify' : alignment;
