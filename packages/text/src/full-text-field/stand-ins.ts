import { requireEntry } from '@uikit-elements/element';
import { UITextField } from '../ui-text-field.js';

// A test checks this list against what `installFullTextField` adds.

export function standInForFullTextField(): void {
  requireEntry(
    UITextField,
    'full-text-field',
    'font= textColor= textAlignment= adjustsFontSizeToFitWidth= minimumFontSize= background= disabledBackground= ' +
      'attributedPlaceholder defaultTextAttributes interactionState canPaste paste ' +
      'textRect editingRect placeholderRect borderRect clearButtonRect leftViewRect rightViewRect ' +
      'selectedTextRange markedTextRange beginningOfDocument endOfDocument position offset textRange textIn replace',
  );
}
