import { coerce, isParsed, typeWhere, warn, whenParsed } from '@uikit-elements/element';
import { UIView, afterLayout, announcedSuperviewOf } from '@uikit-elements/view';
import { readFormatList, type FormatList } from './format-list.js';
import { faultAt, numberIn, type Token, type VisualFormat } from './format-parser.js';
import { NSLayoutConstraint } from './ns-layout-constraint.js';
import { buildFormat } from './visual-format.js';

/** One format of an attribute, and what it has made. */
interface Statement {
  readonly format: VisualFormat;
  readonly options: string[];
  /** The names that stand for subviews. */
  readonly names: Token[];
  /** The views that `constraints` were made for; none while one of them is missing. */
  views: UIView[];
  constraints: NSLayoutConstraint[];
}

export const formatsType = /* @__PURE__ */ typeWhere<string>(
  'a string of visual formats (constraint objects go to addConstraints)',
  (value) => typeof value === 'string',
);

const bindings = new WeakMap<UIView, FormatBinding>();
/** Views that a format took from CSS, with the binding that has to give them back. */
const takenBy = new WeakMap<UIView, FormatBinding>();

const viewNamesIn = ({ views }: VisualFormat, { metrics }: FormatList): Token[] =>
  views.flatMap(({ name, sizes }) => [
    name,
    ...sizes
      .map(({ object }) => object)
      .filter((object) => !metrics.has(object.text) && numberIn(object) === undefined),
  ]);

/** Tries every format on scratch views, so that a bad number or metric is found before any change. */
function check(statements: Statement[], metrics: FormatList['metrics']): void {
  const owner = new UIView();
  const views = new Map<string, UIView>();
  for (const { text } of statements.flatMap(({ names }) => names)) {
    if (!views.has(text)) views.set(text, owner.appendChild(new UIView()));
  }
  for (const { format, options } of statements)
    buildFormat(NSLayoutConstraint, format, options, { metrics, views });
}

/** Keeps a view's constraints in step with its formats and with the subviews that they name. */
class FormatBinding {
  readonly #owner: UIView;
  readonly #observer = new MutationObserver(() => this.update());
  #text = '';
  #statements: Statement[] = [];
  #metrics = new Map<string, number>();
  #names = new Set<string>();
  #placed = new Set<UIView>();
  /** Names that were found or warned of: a view that comes and goes is no mistake. */
  readonly #accountedFor = new Set<string>();
  #isWaiting = false;

  constructor(owner: UIView) {
    this.#owner = owner;
  }

  /** Throws, and changes nothing, if the text cannot be read. */
  setText(text: string): void {
    if (text === this.#text) return;
    const list = readFormatList(text);
    const statements = list.formats.map(({ format, options }) => {
      return { format, options, names: viewNamesIn(format, list), views: [], constraints: [] };
    });
    check(statements, list.metrics);
    for (const { constraints } of this.#statements) NSLayoutConstraint.deactivate(constraints);
    this.#text = text;
    this.#statements = statements;
    this.#metrics = list.metrics;
    this.#names = new Set(statements.flatMap(({ names }) => names.map(({ text }) => text)));
    this.#observer.disconnect();
    if (statements.length) {
      const changes = { childList: true, subtree: true, attributeFilter: ['id'] };
      this.#observer.observe(this.#owner, changes);
    }
    this.update();
  }

  /** A view came or went. The observer would report that too late, and never reports an upgrade. */
  didMove(view: UIView): void {
    if (view === this.#owner || this.#names.has(view.id)) this.update();
  }

  update(): void {
    const views = new Map<string, UIView>();
    for (const view of this.#owner.subviews) if (!views.has(view.id)) views.set(view.id, view);
    for (const statement of this.#statements) {
      const found = statement.names.flatMap(({ text }) => views.get(text) ?? []);
      const isComplete = found.length === statement.names.length;
      const isSame = found.every((view, index) => view === statement.views[index]);
      // Constraints go with a view that leaves, even if it is back at once.
      if (isComplete && isSame && statement.constraints.every(({ isActive }) => isActive)) continue;
      NSLayoutConstraint.deactivate(statement.constraints);
      statement.views = isComplete ? found : [];
      const named = new Map(found.map((view) => [view.id, view]));
      statement.constraints = isComplete
        ? buildFormat(NSLayoutConstraint, statement.format, statement.options, {
            metrics: this.#metrics,
            views: named,
          })
        : [];
      NSLayoutConstraint.activate(statement.constraints);
    }
    this.#place(new Set(this.#statements.flatMap((statement) => statement.views)));
    for (const name of this.#names) if (views.has(name)) this.#accountedFor.add(name);
    if (this.#owner.isConnected && !this.#isWaiting && this.#unknownNames().length) {
      this.#isWaiting = true;
      whenParsed(this.#owner, () => afterLayout(() => this.#warnOfUnknownNames()));
    }
  }

  /** Has constraints place these views, and hands back those that no format names any more. */
  #place(views: Set<UIView>): void {
    for (const view of this.#placed) {
      if (views.has(view) || takenBy.get(view) !== this) continue;
      takenBy.delete(view);
      view.translatesAutoresizingMaskIntoConstraints = true;
      view.frame = null;
    }
    for (const view of views) {
      if (view.translatesAutoresizingMaskIntoConstraints || takenBy.has(view))
        takenBy.set(view, this);
      view.translatesAutoresizingMaskIntoConstraints = false;
    }
    this.#placed = views;
  }

  #unknownNames(): Token[] {
    const names = this.#statements.flatMap((statement) => statement.names);
    return names.filter(({ text }) => !this.#accountedFor.has(text));
  }

  #warnOfUnknownNames(): void {
    this.#isWaiting = false;
    const owner = this.#owner;
    if (!isParsed(owner)) return this.update();
    for (const { text, at } of this.#unknownNames()) {
      // An element that is not defined yet may become the view.
      const element = owner.querySelector(`#${CSS.escape(text)}`);
      if (this.#accountedFor.has(text) || element?.matches(':not(:defined)')) continue;
      this.#accountedFor.add(text);
      const problem = `No subview has the id "${text}", so this format waits. It must be a view such as <ui-view>, in no other view between`;
      warn(`<${owner.localName} constraints>: ${faultAt(this.#text, at, problem).message}`, owner);
    }
  }
}

/** Constrains a view's subviews by the text of its `constraints` attribute. */
export function setFormats(view: UIView, given: unknown): void {
  const text = coerce(formatsType, given ?? '', 'UIView.constraints');
  if (!bindings.has(view)) bindings.set(view, new FormatBinding(view));
  try {
    bindings.get(view)!.setText(text);
  } catch (error) {
    (error as Error).message = `UIView.constraints: ${(error as Error).message}`;
    throw error;
  }
}

/** Updates the formats that may name a view which has moved. */
export function updateFormatsAround(view: UIView): void {
  const superview = announcedSuperviewOf(view);
  const concerned = [takenBy.get(view), superview && bindings.get(superview), bindings.get(view)];
  for (const binding of concerned) binding?.didMove(view);
}
