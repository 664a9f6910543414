import { assignedBoxOf, pageOf, type UIView } from '@uikit-elements/view';
import { changeFrame, rounded } from '../views.js';
import { build, button } from './build.js';
import type { Section, SectionContext } from './details.js';

interface Editor {
  readonly element: HTMLElement;
  show(view: UIView): void;
}

/** A number that is applied as it is typed. One that is unfinished or out of range is not. */
function numberEditor(
  label: string,
  limits: Record<string, string>,
  read: (view: UIView) => number,
  write: (view: UIView, value: number) => void,
): Editor {
  const input = build('input', { type: 'number', step: 'any', required: '', ...limits });
  let shown: UIView;
  let isTyping = false;
  const show = (view: UIView): void => {
    if (!isTyping || view !== shown) input.value = `${rounded(read(view))}`;
    shown = view;
  };
  input.addEventListener('input', () => {
    isTyping = true;
    const { valueMissing, rangeOverflow, rangeUnderflow } = input.validity;
    if (!valueMissing && !rangeOverflow && !rangeUnderflow) write(shown, input.valueAsNumber);
  });
  for (const type of ['change', 'blur']) {
    input.addEventListener(type, () => {
      isTyping = false;
      show(shown);
    });
  }
  return { element: build('label', { class: 'number' }, label, input), show };
}

export function frameSection({ refresh }: SectionContext): Section {
  let shown: UIView;
  const editors = (['X', 'Y', 'Width', 'Height'] as const).map((label) => {
    const part = label.toLowerCase() as Lowercase<typeof label>;
    return numberEditor(
      label,
      part.length > 1 ? { min: '0' } : {},
      (view) => view.frame[part],
      (view, value) => {
        changeFrame(view, view.frame.with({ [part]: value }));
        refresh();
      },
    );
  });
  /** Views that CSS laid out until they were edited here. */
  const fromCSS = new WeakSet<UIView>();
  const release = button('Back to CSS layout', () => (shown.frame = null), 'link');
  return {
    title: 'Frame',
    element: build('div', { class: 'fields' }, ...editors.map(({ element }) => element), release),
    update(view) {
      shown = view;
      const box = assignedBoxOf(view);
      if (!box) fromCSS.add(view);
      release.hidden = !box || !fromCSS.has(view);
      for (const editor of editors) editor.show(view);
      // The document's window is the viewport, which cannot be moved.
      return !pageOf(view);
    },
  };
}

export function appearanceSection(): Section {
  let shown: UIView;
  const alpha = numberEditor(
    'Alpha',
    { min: '0', max: '1', step: '0.01' },
    (view) => view.alpha,
    (view, value) => (view.alpha = value),
  );
  const hidden = build('input', { type: 'checkbox' });
  hidden.addEventListener('change', () => (shown.isHidden = hidden.checked));
  return {
    title: 'Appearance',
    element: build('div', { class: 'fields' }, alpha.element, build('label', {}, hidden, 'Hidden')),
    update(view) {
      alpha.show((shown = view));
      hidden.checked = view.isHidden;
      // Hiding the document would hide the debugger with it.
      return !pageOf(view);
    },
  };
}
