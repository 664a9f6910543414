import 'uikit-elements/text-field';
import { buildFields } from './fields.js';

export { clear } from './fields.js';
export const build = (count) => buildFields('ui-text-field', count);
