import { installCore } from './install.js';
import { installFullView } from './install-full-view.js';
import { installAccessibility } from './accessibility/accessibility.js';

installCore();
installFullView();
installAccessibility();
