// Warns when code assigns one of UIKit's properties that the library does not have.
import { addTripwire, descriptorOf, warnOnce } from '../tripwires.js';
import { unbuiltProperties } from './catalog.js';

for (const [Class, names] of unbuiltProperties) {
  // The DOM keeps its meaning where it has a property of the same name.
  for (const name of names.filter((each) => !descriptorOf(Class.prototype, each))) {
    addTripwire(Class.prototype, name, {
      didAssign: () =>
        warnOnce(
          `${Class.name}.${name} is part of UIKit but not of this library, so assigning it does nothing. See docs/uikit-coverage.md.`,
        ),
    });
  }
}
