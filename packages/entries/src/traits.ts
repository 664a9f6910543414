import { installTraits } from '@uikit-elements/core';

export * from './full-view.js';
export * from './public/traits.js';

installTraits();
