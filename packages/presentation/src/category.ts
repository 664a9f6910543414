import '@uikit-elements/gestures/category';
import '@uikit-elements/animation/category';
import '@uikit-elements/traits/category';
import { installPresentation } from './install.js';

installPresentation();
