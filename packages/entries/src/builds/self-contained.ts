// The two self-contained builds. They have no development twin, so they carry its one cheap check.
export * from '../index.js';

import '@uikit-elements/development/unbuilt/category';
