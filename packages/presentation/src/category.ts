import '@uikit-elements/animation/category';
import '@uikit-elements/traits/category';
import { installPresentation } from './install.js';

installPresentation();
