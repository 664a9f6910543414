import { provideEntry } from '@uikit-elements/element';
import { installEnvironment } from './layout/environment.js';
import { addAutoresizing } from './geometry/autoresizing.js';
import { addLayer } from './appearance/ca-layer.js';
import { addColorComponents } from './appearance/color-components.js';
import { addContentMode } from './appearance/content-mode.js';
import { addConversion } from './geometry/conversion.js';
import { addDescriptions } from './tree/description.js';
import { addEnvironmentCallbacks } from './layout/environment-changes.js';
import { addExpectedSize } from './geometry/expected-size.js';
import { addHitTesting } from './geometry/hit-test.js';
import { addLayoutMargins } from './layout/margins.js';
import { addQuickConnection } from './tree/quick-connection.js';
import { addSafeArea } from './layout/safe-area.js';
import { addQueries } from './tree/searching.js';
import { addSizeTransitions } from './controller/size-transition.js';
import { addSizing } from './layout/sizing.js';
import { addTint } from './appearance/tint.js';
import { addTraits } from './appearance/view-traits.js';
import { addWindowMembers } from './window-members.js';

/** Adds the members that `uikit-elements/view` leaves out. Calling it again changes nothing. */
export function installFullView(): void {
  provideEntry('full-view', () => {
    installEnvironment();
    addAutoresizing();
    addColorComponents();
    addContentMode();
    addConversion();
    addDescriptions();
    addEnvironmentCallbacks();
    addExpectedSize();
    addHitTesting();
    addLayer();
    addLayoutMargins();
    addQueries();
    addSafeArea();
    addSizeTransitions();
    addSizing();
    addQuickConnection();
    addTint();
    addTraits();
    addWindowMembers();
  });
}
