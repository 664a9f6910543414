import {
  MIN_VISIBLE_ALPHA,
  elementOf,
  isView,
  viewAround,
  type UIView,
} from '@uikit-elements/view';
import type { UIViewVisibilityReason } from '@uikit-elements/visibility';
import { classNameOf } from '../views.js';
import { build, button, setText } from './build.js';
import type { Section, SectionContext } from './details.js';

/** Each reason in words, given the name of what is to blame. */
const REASONS: Record<UIViewVisibilityReason, (culprit: string) => string> = {
  detached: () => 'It is not in a window.',
  offstage: () => 'It is on a page that its container is not showing.',
  hidden: (culprit) => `${culprit} is hidden.`,
  transparent: (culprit) => `${culprit} is transparent: alpha is under ${MIN_VISIBLE_ALPHA}.`,
  empty: () => 'Its width or height is zero.',
  background: () => 'The browser tab is in the background.',
  clipped: (culprit) => `${culprit} clips it away.`,
  offscreen: () => 'It lies outside the screen.',
  keyboard: () => 'The keyboard covers it.',
  covered: (culprit) => `${culprit} covers it.`,
};

function nameOf(element: Element): string {
  const id = element.id && `#${element.id}`;
  return isView(element) ? `${classNameOf(element)} ${id}`.trim() : `<${element.localName}${id}>`;
}

/** Says whether the view can be seen, and if not, why. */
export function visibilitySection({ select }: SectionContext): Section {
  let blamed: UIView | null = null;
  const headline = build('strong');
  const explanation = build('span');
  const status = build('p', { role: 'status' }, headline, explanation);
  const link = button('', () => blamed && select(blamed), 'link');
  const element = build('div', { class: 'verdict' }, status, link);
  return {
    title: 'Visibility',
    element,
    update(view) {
      const { isVisible, fraction, reason, culprit } = view.visibility;
      const other = culprit === elementOf(view) ? null : culprit;
      const percent = Math.min(99, Math.round(fraction * 100)) || 'Under 1';
      element.classList.toggle('visible', isVisible);
      setText(
        headline,
        !isVisible ? 'Not visible' : fraction < 1 ? `${percent}% visible` : 'Visible',
      );
      setText(explanation, reason ? REASONS[reason](other ? nameOf(other) : 'It') : '');
      blamed = other && viewAround(other);
      link.hidden = !blamed || blamed === view;
      setText(link, blamed ? `Select ${nameOf(blamed)}` : '');
      return true;
    },
  };
}
