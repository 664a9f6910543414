import { UIAction } from '@uikit-elements/controls';
import { imageType, type UIImage, type UIImageLike } from '@uikit-elements/content';
import { coerce, optionSetType, stringType, typeWhere } from '@uikit-elements/element';
import { checkLabels } from '@uikit-elements/geometry';

/** What a menu holds. */
export type UIMenuElement = UIAction | UIMenu;
/** `'displayInline'` makes a group in the parent, in place of a submenu. */
export type UIMenuOption = 'displayInline' | 'destructive' | 'singleSelection';

/** What `new UIMenu` takes. */
export interface UIMenuInit {
  title?: string;
  subtitle?: string | null;
  image?: UIImageLike | null;
  options?: UIMenuOption | readonly UIMenuOption[];
  children?: readonly UIMenuElement[];
}

/** Elements in a menu and all its submenus. Ours: several times a list of every time zone. */
const MAX_ELEMENTS = 2000;

const childrenType = /* @__PURE__ */ typeWhere<UIMenuElement[]>(
  'an array of UIAction and UIMenu',
  (value) =>
    Array.isArray(value) &&
    [...(value as unknown[])].every(
      (child) => child instanceof UIAction || child instanceof UIMenu,
    ),
);

/** @internal The actions in a menu and its submenus. */
export const actionsIn = (menu: UIMenu): UIAction[] =>
  menu.children.flatMap((child) => (child instanceof UIMenu ? actionsIn(child) : child));

/**
 * An immutable list of actions and further menus.
 *
 * @csspart menu - Of the `[ui-menu]` element that shows a menu: the panel.
 * @csspart item - Each row.
 * @csspart title - The title of the menu or of a group.
 * @csspart image - A row's image.
 */
export class UIMenu {
  readonly #count: number;

  /** The heading of a menu or group; the text of the row that opens a submenu. */
  readonly title: string;
  /** A second line in the row that opens a submenu. */
  readonly subtitle: string | null;
  /** The picture in the row that opens a submenu. */
  readonly image: UIImage | null;
  /** How it shows and behaves. */
  readonly options: readonly UIMenuOption[];
  /** Its elements, from the top down. */
  readonly children: readonly UIMenuElement[];

  constructor(init: UIMenuInit = {}) {
    const call = 'new UIMenu';
    checkLabels(call, init, ['title', 'subtitle', 'image', 'options', 'children']);
    const { title, subtitle, image, options, children } = init;
    this.title = coerce(stringType, title ?? '', `${call}: title`);
    this.subtitle = subtitle == null ? null : coerce(stringType, subtitle, `${call}: subtitle`);
    this.image = image == null ? null : coerce(imageType, image, `${call}: image`);
    this.options = coerce(
      optionSetType('displayInline', 'destructive', 'singleSelection'),
      options ?? [],
      `${call}: options`,
    );
    this.children = Object.freeze([...coerce(childrenType, children ?? [], `${call}: children`)]);
    this.#count = this.children.reduce(
      (sum, child) => sum + 1 + (#count in child ? child.#count : 0),
      0,
    );
    if (this.#count > MAX_ELEMENTS) {
      throw new RangeError(
        `${call}: a menu and its submenus hold at most ${MAX_ELEMENTS} elements, not ${this.#count}. Show so many in a list.`,
      );
    }
    Object.freeze(this);
  }

  /** The actions, here and in submenus, whose `state` is `'on'`. */
  get selectedElements(): UIAction[] {
    return actionsIn(this).filter((action) => action.state === 'on');
  }

  /** A menu like this one, with other children. */
  replacingChildren(children: readonly UIMenuElement[]): UIMenu {
    coerce(childrenType, children, "UIMenu.replacingChildren's argument");
    const { title, subtitle, image, options } = this;
    return new UIMenu({ title, subtitle, image, options, children });
  }
}
