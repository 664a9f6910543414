import { css } from '@lit/reactive-element';
import { adoptShadowStyles, appendPart, localize, localized } from '@uikit-elements/element';
import { endEditing } from '@uikit-elements/view';
import { glyph } from '../dock/glyph.js';
import { focusedEditable } from '../editable.js';
import { hasFieldBeyond, moveFocus } from './field-order.js';
import { isOn } from './settings.js';

const styles = css`
  :host {
    display: flex;
    padding: 0 6px var(--ui-safe-area-bottom, 0px);
    background: light-dark(#f6f6f8, #3a3a3c);
    box-shadow: 0 -0.5px light-dark(#0003, #fff2);
  }
  button {
    display: grid;
    place-items: center;
    height: 44px;
    padding: 0 10px;
    border: 0;
    background: none;
    color: var(--ui-dimmed-tint-color, var(--ui-tint-color, light-dark(#0066d6, #6cb4ff)));
    font: inherit;
    font-size: clamp(17px, 1.0625rem, 24px);
    font-weight: 600;
    cursor: pointer;
  }
  button:active {
    opacity: 0.5;
  }
  button:disabled {
    color: light-dark(#0004, #fff4);
    cursor: default;
  }
  svg {
    stroke-width: 2;
  }
  [part='done'] {
    margin-inline-start: auto;
  }
  @media (forced-colors: active) {
    :host {
      outline: 1px solid;
    }
  }
`;

type Toolbar = Record<'previous' | 'next' | 'done', HTMLButtonElement> & { bar: HTMLElement };

let toolbar: Toolbar | undefined;

function makeToolbar(): Toolbar {
  const bar = document.createElement('ui-keyboard-toolbar');
  const root = bar.attachShadow({ mode: 'open' });
  adoptShadowStyles(root, [styles]);
  const button = (
    part: 'previous' | 'next' | 'done',
    action: (field: HTMLElement) => void,
  ): HTMLButtonElement => {
    const element = appendPart(root, 'button', part);
    // With a hardware keyboard, Tab does the same.
    element.tabIndex = -1;
    element.addEventListener('click', () => {
      const field = focusedEditable();
      if (field) action(field);
    });
    return element;
  };
  const previous = button('previous', (field) => moveFocus(field, -1));
  const next = button('next', (field) => moveFocus(field, 1));
  localize(previous, 'previousField', 'Previous field');
  localize(next, 'nextField', 'Next field');
  previous.append(glyph('M4 16l8-8 8 8'));
  next.append(glyph('M4 8l8 8 8-8'));
  const done = button('done', () => endEditing(document.documentElement, false));
  return { bar, previous, next, done };
}

/** The previous, next and done bar, set up for `field`; null unless the field opts in. */
export function toolbarFor(field: HTMLElement): HTMLElement | null {
  if (!isOn('showsToolbar', field)) return null;
  const { bar, previous, next, done } = (toolbar ??= makeToolbar());
  previous.disabled = !hasFieldBeyond(field, -1);
  next.disabled = !hasFieldBeyond(field, 1);
  const title = localized('done', 'Done');
  // Rewriting the text under a press would lose its click in WebKit.
  if (done.textContent !== title) done.textContent = title;
  return bar;
}

/** Whether `accessory` is the toolbar, and has found no field to go to in some direction. */
export const isDeadEnd = (accessory?: HTMLElement | null): boolean =>
  !!toolbar && accessory === toolbar.bar && (toolbar.previous.disabled || toolbar.next.disabled);
