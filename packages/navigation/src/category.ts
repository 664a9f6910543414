import '@uikit-elements/animation/category';
import { installNavigation } from './install.js';

installNavigation();
