import { defineElements } from '@uikit-elements/element';
import { UIAlertAction, UIAlertController } from '@uikit-elements/presentation';

export * from './presentation.js';
export * from './public/alert-controller.js';
export * from './full-text-field.js';

defineElements(UIAlertAction, UIAlertController);
