import { defineElements } from '@uikit-elements/element';
import { UIAlertAction, UIAlertController } from '@uikit-elements/presentation';

export * from './presentation.js';
export * from './public/alert-controller.js';
export * from './public/full-text-field.js';
export * from './text-field.js';

import '@uikit-elements/attributed-text/category';

defineElements(UIAlertAction, UIAlertController);
