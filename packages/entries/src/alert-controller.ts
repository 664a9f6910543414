import { defineElements } from '@uikit-elements/core';
import { UIAlertAction, UIAlertController } from '@uikit-elements/navigation';

export * from './presentation.js';
export * from './public/alert-controller.js';
export * from './full-text-field.js';

defineElements(UIAlertAction, UIAlertController);
