import '@uikit-elements/gestures/touches/category';
import '@uikit-elements/animation/category';
import { installNavigation } from './install.js';

installNavigation();
