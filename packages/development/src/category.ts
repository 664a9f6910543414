// The checks of a development build, which warn of what would otherwise fail silently.
import { willReassignField } from '@uikit-elements/element';
import { explainFailure, watchIfAbsent } from './absent-members.js';
import { additions } from './catalog.js';
import { inspectReassignedField } from './porting-slips.js';
import './unbuilt/category.js';
import { watchDocument } from './watch-document.js';

additions.forEach(watchIfAbsent);
willReassignField.subscribe(inspectReassignedField);

if (globalThis.document) {
  addEventListener('error', ({ error }) => explainFailure(error));
  addEventListener('unhandledrejection', ({ reason }) => explainFailure(reason));
  watchDocument();
}
