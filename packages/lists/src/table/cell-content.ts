import type { CSSResultGroup } from '@lit/reactive-element';
import { UIImageView, UILabel } from '@uikit-elements/content';
import { declareElement, setStyles } from '@uikit-elements/element';
import { UIView, assignedBoxOf } from '@uikit-elements/view';
import {
  ListContent,
  copyConfiguration,
  type UIListContentConfiguration,
} from './content-configuration.js';
import { contentViewStyles } from './styles.js';

/** The class of a cell's `contentView`. */
export class UITableViewCellContentView extends UIView {
  static override styles: CSSResultGroup = contentViewStyles;

  static {
    declareElement(this, 'UITableViewCellContentView');
  }
}

/** Hands a view back to CSS at the size that its frame had, since the table decides its place. */
export function handFrameToCSS(view: UIView, keepsWidth = false): void {
  const box = assignedBoxOf(view);
  if (!box) return;
  view.frame = null;
  setStyles(view, {
    width: keepsWidth && box.width ? `${box.width}px` : null,
    height: box.height ? `${box.height}px` : null,
  });
}

/** The content of a cell, header or footer. Each part is made when it is first asked for. */
export class CellContent {
  list?: ListContent | undefined;
  readonly #host: UIView;
  readonly #parent: ParentNode;
  #style = 'default';
  #view?: UIView;
  #parts: { text?: UILabel; detail?: UILabel; image?: UIImageView } = {};

  /** `parent` is where in the host's shadow tree a configuration is shown. */
  constructor(host: UIView, parent: ParentNode) {
    this.#host = host;
    this.#parent = parent;
  }

  get view(): UIView {
    if (!this.#view) {
      this.#view = new UITableViewCellContentView();
      this.#view.layoutMargins = [11, 16, 11, 16];
      this.#host.prepend(this.#view);
    }
    return this.#view;
  }

  get textLabel(): UILabel {
    return (this.#parts.text ??= this.#add(new UILabel(), 'text'));
  }

  get detailTextLabel(): UILabel {
    // The text is read out first, whichever is asked for first.
    void this.textLabel;
    return (this.#parts.detail ??= this.#add(new UILabel(), 'detail'));
  }

  get imageView(): UIImageView {
    return (this.#parts.image ??= this.#add(new UIImageView(), 'image'));
  }

  get configuration(): UIListContentConfiguration | null {
    return this.list ? copyConfiguration(this.list.configuration) : null;
  }
  set configuration(given: UIListContentConfiguration | null) {
    const had = !!this.list;
    if (given == null) {
      this.list?.element.remove();
      this.list = undefined;
    } else {
      const configuration = copyConfiguration(given);
      (this.list ??= new ListContent(this.#parent)).show(configuration);
    }
    if (had !== !!this.list) for (const part of Object.values(this.#parts)) part.hidden = !had;
  }

  setStyle(style: string): void {
    this.#style = style;
    if (this.#view?.hasAttribute('ui-style')) this.#view.setAttribute('ui-style', style);
  }

  #add<Part extends UIView>(part: Part, name: string): Part {
    part.setAttribute('ui-part', name);
    part.hidden = !!this.list;
    this.view.setAttribute('ui-style', this.#style);
    return this.view.appendChild(part);
  }
}
