import { booleanType, defineProperties, lengthType, provideEntry } from '@uikit-elements/element';
import { routeDeleteKey } from '../delete-key.js';
import { textEntry } from '../text-host.js';
import { addTextPositions } from '../text-positions.js';
import { addTextStyle } from '../text-style.js';
import { UITextField, fieldHooks } from '../ui-text-field.js';
import { addBackground, showBorder } from './background.js';
import { fitText } from './fit-text.js';
import { addInteractionState } from './interaction-state.js';
import { addPaste, handlePaste } from './paste.js';
import { addRoomForPadding, placeParts } from './rect-layout.js';
import { addRects, overridesRects } from './rects.js';
import { addTextAttributes, showTextAttributes } from './text-attributes.js';

function refresh(field: UITextField): boolean {
  if (field.isEditing) {
    field.addEventListener('paste', handlePaste);
    routeDeleteKey(field, UITextField.prototype);
  }
  showTextAttributes(field);
  showBorder(field);
  return field.adjustsFontSizeToFitWidth || overridesRects(field);
}

function layOut(field: UITextField, placeSideViews: () => void): void {
  if (overridesRects(field)) placeParts(field);
  else placeSideViews();
  fitText(field, field.adjustsFontSizeToFitWidth ? field.minimumFontSize : undefined);
}

/** Adds the members that `uikit-elements/text-field` leaves out. Calling it again changes nothing. */
export function installFullTextField(): void {
  provideEntry('full-text-field', () => {
    const didSet = (field: UITextField): void => field[textEntry].controlDidChange();
    addBackground();
    addInteractionState();
    addPaste();
    addRects();
    addRoomForPadding();
    addTextAttributes();
    addTextPositions(UITextField, 'UITextField');
    addTextStyle(UITextField, 'UITextField');
    defineProperties(UITextField, {
      adjustsFontSizeToFitWidth: { type: booleanType, initial: false, didSet },
      minimumFontSize: { type: lengthType, initial: 0, didSet },
    });
    Object.assign(fieldHooks, { refresh, layOut });
    // A subclass may have come on screen before this entry was imported.
    for (const { parentNode } of globalThis.document?.querySelectorAll('input') ?? []) {
      if (parentNode instanceof UITextField && overridesRects(parentNode)) didSet(parentNode);
    }
  });
}
