import { installTraits } from '@uikit-elements/traits';

export * from './full-view.js';
export * from './public/traits.js';

installTraits();
