import { installKeyCommands } from '@uikit-elements/key-commands';

export * from './full-view.js';
export * from './public/key-commands.js';
export * from './view-controller.js';

installKeyCommands();
