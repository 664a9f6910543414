export { UITextView, type UITextViewDelegate } from '@uikit-elements/text';
export type * from './text-input.js';
