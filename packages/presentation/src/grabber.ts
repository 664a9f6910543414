import { css } from '@lit/reactive-element';
import {
  adoptShadowStyles,
  followStrings,
  localized,
  setAttribute,
  shadowOf,
} from '@uikit-elements/element';
import { clamp } from '@uikit-elements/geometry';
import { UIViewController } from '@uikit-elements/view';
import type { Presentation } from './presentation.js';
import { selectDetent } from './sheet-pan.js';

// iOS's bar is 36 by 5 points, 5 from the top. The rest is for the finger.
const grabberStyles = css`
  :host {
    position: absolute;
    z-index: 2147483647;
    inset: 0 calc(50% - 36px) auto;
    height: 24px;
    outline: none;
    cursor: grab;
    touch-action: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host::before {
    content: '';
    position: absolute;
    inset: 5px 18px 14px;
    border-radius: 3px;
    background: light-dark(#3c3c434d, #ebebf54d);
    forced-color-adjust: none;
  }
  :host(:focus-visible)::before {
    outline: 2px solid var(--ui-tint-color, light-dark(#007aff, #0a84ff));
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    :host::before {
      background: CanvasText;
    }
  }
`;

const STEPS: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  End: Infinity,
  Home: -Infinity,
};

/** Gives a sheet its grabber, while it wants one: a slider over the detents. */
export function addGrabber(presentation: Presentation): void {
  const { screen, lifetime } = presentation;
  const grabber = screen.ownerDocument.createElement('ui-grabber');
  adoptShadowStyles(grabber.attachShadow({ mode: 'open' }), [grabberStyles]);
  const step = (by: number, wraps = false): void => {
    const { detents, detent } = presentation.layout;
    const index = detents.indexOf(detent) + by;
    if (presentation.phase === 'dismissing') return;
    const next = wraps ? index % detents.length : clamp(index, 0, detents.length - 1);
    selectDetent(presentation, detents[next]!);
  };
  grabber.onclick = () => step(1, true);
  grabber.onkeydown = (event) => {
    const isPress = event.key === 'Enter' || event.key === ' ';
    if (!isPress && !STEPS[event.key]) return;
    event.preventDefault();
    step(STEPS[event.key] ?? 1, isPress);
  };
  presentation.didUpdate = () => {
    const { detents, detent, fullHeight } = presentation.layout;
    if (!presentation.sheet!.prefersGrabberVisible) return grabber.remove();
    const attributes = {
      role: 'slider',
      tabindex: '0',
      'aria-label':
        screen.getAttribute('grabber-label') ?? localized('sheetHeight', 'Sheet height'),
      'aria-orientation': 'vertical',
      'aria-valuemin': '0',
      'aria-valuemax': `${detents.length - 1}`,
      'aria-valuenow': `${detents.indexOf(detent)}`,
      'aria-valuetext': localized('percent', '{percent}%', {
        percent: Math.round((100 * detent.height) / fullHeight),
      }),
    };
    // With one detent there is nothing to choose, and the grabber is only a hint.
    for (const [name, value] of Object.entries(attributes)) {
      setAttribute(grabber, name, detents.length > 1 ? value : null);
    }
    if (grabber.parentNode) return;
    (screen instanceof UIViewController ? shadowOf(screen) : (screen.shadowRoot ?? screen)).append(
      grabber,
    );
  };
  followStrings(grabber, () => grabber.parentNode && presentation.didUpdate!());
  lifetime.atEnd(() => grabber.remove());
}
