import type { CSSResultGroup } from '@lit/reactive-element';
import {
  childTextOf,
  imageType,
  spinnerStyles,
  watchChildText,
  type UIImage,
  type UIImageLike,
  type UIImageView,
  type UILabel,
} from '@uikit-elements/content';
import {
  Emitter,
  attachStyledShadow,
  booleanType,
  coerce,
  declareElement,
  enumType,
  functionType,
  guarded,
  reflectAttributes,
  reserveAttributes,
  setAttribute,
  setStyles,
  stringType,
  type Attributes,
} from '@uikit-elements/element';
import {
  UIColor,
  colorType,
  measureContent,
  type UIColorLike,
  type UIViewInit,
} from '@uikit-elements/view';
import { CGSize, checkLabels, type CGSizeLike } from '@uikit-elements/geometry';
import { UIButtonConfiguration, configurationType, didChange } from './button-configuration.js';
import { ButtonContent } from './button-content.js';
import { buttonStyles } from './button-styles.js';
import { ClickableControl, activate } from './clickable-control.js';
import { redraw, redrawControl } from './form-control.js';
import { actOnForm, submitOnEnter } from './form-submission.js';
import { StateTable, type ForState } from './state-table.js';
import { controlStateDidChange, sendControlEvent } from './symbols.js';
import type { UIAction } from './ui-action.js';
import { actionType } from './ui-control.js';

/** What a button is for, which shows in its weight or colour. */
export type UIButtonRole = 'normal' | 'primary' | 'cancel' | 'destructive';

/** A `system` button is tinted. A `custom` one has a white title until it is given a colour. */
export type UIButtonType = 'system' | 'custom';

/** What `new UIButton` takes. */
export interface UIButtonInit extends UIViewInit {
  /** The `buttonType`, `'system'` if left out. It is not the `type` that a form reads. */
  type?: UIButtonType;
  configuration?: UIButtonConfiguration | string | null;
  /** Is performed on a click, and gives the button its title and image. */
  primaryAction?: UIAction | null;
}

/** The alignments as CSS names them. The centre is the styles' default. */
const CSS_ALIGNMENTS = {
  center: null,
  fill: 'stretch',
  left: 'left',
  right: 'right',
  leading: 'start',
  trailing: 'end',
  top: 'start',
  bottom: 'end',
};

/** @internal What buttons announce to their categories. */
export const buttonEvents = {
  /** A click is about to perform the primary action, unless a subscriber handles it instead. */
  willTrigger: new Emitter<
    [button: UIButton, trigger: { click: MouseEvent; isHandled: boolean }]
  >(),
  /** A button is about to show its state. Subscribers may fill in attributes to describe it. */
  willRedraw: new Emitter<[button: UIButton, attributes: Attributes]>(),
};

/**
 * A title or a picture to press. Its children are its title until one is set.
 *
 * @tag ui-button
 * @attr command - What a click does: `present`, `dismiss`, `push`, `pop`, `pop-to-root` or
 *   `select-tab`. It needs the subpath of that feature.
 * @attr commandfor - The id of the element that `command` acts on.
 * @slot - The title, unless one is assigned.
 * @csspart content - The box around the image and the titles.
 * @csspart title - The `titleLabel`.
 * @csspart subtitle - The subtitle.
 * @csspart image - The `imageView`.
 * @csspart spinner - The activity indicator.
 */
export class UIButton extends ClickableControl {
  static override styles: CSSResultGroup = [spinnerStyles, buttonStyles];

  /** Makes configurations: `UIButton.Configuration.filled()`. */
  static readonly Configuration = UIButtonConfiguration;

  #content = new ButtonContent(attachStyledShadow(this));
  #titles = new StateTable(stringType);
  #colors = new StateTable(colorType);
  #images = new StateTable(imageType);
  #configuration: UIButtonConfiguration | null = null;
  #buttonType: UIButtonType;
  #needsUpdate = false;
  #updatedState = '';

  /** `'destructive'` is red; `'primary'` and `'cancel'` are bold. */
  declare buttonRole: UIButtonRole;
  /** Whether a click toggles `isSelected`. */
  declare changesSelectionAsPrimaryAction: boolean;
  /** Is called, before the next paint, when the state changes, to suit the configuration to it. */
  declare configurationUpdateHandler: ((button: UIButton) => unknown) | null;
  /** What a click does to the button's form. `'button'` at first: nothing. */
  declare type: 'button' | 'submit' | 'reset';
  /** Is submitted under `name` when this button submits the form. */
  declare value: string;

  static {
    const didSet = (button: UIButton): void => button.#didChange();
    declareElement(this, 'UIButton', {
      configuration: { type: configurationType },
      buttonRole: {
        type: enumType('normal', 'primary', 'cancel', 'destructive'),
        initial: 'normal',
        didSet,
      },
      changesSelectionAsPrimaryAction: { type: booleanType, initial: false, didSet },
      configurationUpdateHandler: {
        type: functionType,
        attribute: false,
        didSet: (button) => button.setNeedsUpdateConfiguration(),
      },
      type: {
        type: enumType('button', 'submit', 'reset'),
        initial: 'button',
        didSet: redrawControl,
      },
      value: { type: stringType, initial: '' },
    });
    reflectAttributes(this, ['command', 'commandfor']);
    reserveAttributes(this, ['showsMenuAsPrimaryAction']);
  }

  constructor(init?: UIButtonInit) {
    const call = 'new UIButton';
    checkLabels(call, init, ['frame', 'type', 'configuration', 'primaryAction']);
    const type = coerce(enumType('system', 'custom'), init?.type ?? 'system', `${call}: type`);
    super({ frame: init?.frame });
    this.#buttonType = type;
    watchChildText(this, () => this.#didChange());
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.target !== this || event.defaultPrevented) return;
      // Otherwise the rest of the keystroke would act on whatever the click gives the focus to.
      event.preventDefault();
      this.click();
    });
    if (init?.configuration) this.configuration = init.configuration;
    if (!init?.primaryAction) return;
    const action = coerce(actionType, init.primaryAction, `${call}: primaryAction`);
    this.addAction(action, { for: 'primaryActionTriggered' });
    this.setTitle(action.title || null, { for: 'normal' });
    this.setImage(action.image, { for: 'normal' });
  }

  /** The `type` that it was made with. */
  get buttonType(): UIButtonType {
    return this.#buttonType;
  }

  /** The button's own copy; changing that shows at once. Takes words too: `'filled large capsule'`. */
  get configuration(): UIButtonConfiguration | null {
    return this.#configuration;
  }
  set configuration(given: UIButtonConfiguration | string | null) {
    const copy = given == null ? null : coerce(configurationType, given, 'UIButton.configuration');
    if (copy) copy[didChange] = () => this.#didChange();
    this.#configuration = copy;
    this.#didChange();
  }

  /** The title that shows. */
  get currentTitle(): string | null {
    return this.#assignedTitle ?? this.#childTitle;
  }

  /** The colour that the title has. */
  get currentTitleColor(): UIColor {
    return (
      this.#assignedColor ??
      (this.isConnected ? new UIColor(getComputedStyle(this).color) : this.tintColor)
    );
  }

  /** The picture that shows. */
  get currentImage(): UIImage | null {
    return this.#images.current(this.state) ?? this.#configuration?.image ?? null;
  }

  /** For the title's font and line breaks. Give the text with `setTitle`. */
  get titleLabel(): UILabel {
    const { label } = this.#content;
    label.text = this.currentTitle;
    return label;
  }

  /** The view of the picture. Give the picture with `setImage`. */
  get imageView(): UIImageView {
    return this.#content.imageView;
  }

  override get intrinsicContentSize(): CGSize {
    return measureContent(this);
  }

  override sizeThatFits(size: CGSizeLike): CGSize {
    CGSize.from(size, 'UIButton.sizeThatFits');
    return measureContent(this);
  }

  /** The title for a state: UIKit's `title(for:)`, since `title` is HTML's. */
  buttonTitle(options: ForState): string | null {
    return this.#titles.get('UIButton.buttonTitle', options) ?? this.#childTitle;
  }

  /** Sets the title for a state. That of `'normal'` serves the states that have none. */
  setTitle(title: string | null, options: ForState): void {
    this.#titles.set('UIButton.setTitle', title, options);
    this.#didChange();
  }

  /** The title's colour for a state, if one was set. */
  titleColor(options: ForState): UIColor | null {
    return this.#colors.get('UIButton.titleColor', options);
  }

  /** Sets the title's colour for a state. */
  setTitleColor(color: UIColorLike | null, options: ForState): void {
    this.#colors.set('UIButton.setTitleColor', color, options);
    this.#didChange();
  }

  /** The picture for a state. */
  image(options: ForState): UIImage | null {
    return this.#images.get('UIButton.image', options);
  }

  /** Sets the picture for a state. A template image takes the title's colour. */
  setImage(image: UIImageLike | null, options: ForState): void {
    this.#images.set('UIButton.setImage', image, options);
    this.#didChange();
  }

  /** Has `configurationUpdateHandler` called before the next paint. */
  setNeedsUpdateConfiguration(): void {
    if (this.#needsUpdate) return;
    this.#needsUpdate = true;
    queueMicrotask(() => {
      guarded(() => this.configurationUpdateHandler?.(this));
      this.#needsUpdate = false;
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.getRootNode().addEventListener('keypress', submitOnEnter);
  }

  /** @internal */
  override [activate](click: MouseEvent): () => void {
    return () => click.defaultPrevented || this.#trigger(click);
  }

  /** @internal */
  override [redraw](): Attributes {
    const added: Attributes = {};
    buttonEvents.willRedraw.send(this, added);
    const configuration = this.#configuration;
    const { isSelected, buttonRole } = this;
    this.#content.show(
      this.#assignedTitle,
      !!this.#childTitle,
      this.#assignedColor,
      this.currentImage,
      configuration,
    );
    const look = [
      configuration?.style ?? (this.#buttonType === 'custom' && 'custom'),
      configuration?.buttonSize,
      configuration && `corner-${configuration.cornerStyle}`,
      configuration && configuration.style !== 'plain' && 'boxed',
      buttonRole !== 'normal' && buttonRole,
      configuration && isSelected && 'selected',
    ];
    // The look is written while the button is detached too, since it may be measured there.
    setAttribute(this, 'ui-look', look.filter(Boolean).join(' ') || null);
    setStyles(this, {
      '--ui-button-base': configuration?.baseBackgroundColor?.toString(),
      '--ui-content-x': CSS_ALIGNMENTS[this.contentHorizontalAlignment],
      '--ui-content-y': CSS_ALIGNMENTS[this.contentVerticalAlignment],
    });
    const state = this.state.join();
    if (state !== this.#updatedState) this.setNeedsUpdateConfiguration();
    this.#updatedState = state;
    return {
      role: 'button',
      'aria-pressed': (this.changesSelectionAsPrimaryAction || isSelected) && `${isSelected}`,
      ...added,
    };
  }

  #trigger(click: MouseEvent): void {
    const trigger = { click, isHandled: false };
    buttonEvents.willTrigger.send(this, trigger);
    if (trigger.isHandled) return;
    if (this.changesSelectionAsPrimaryAction) this.isSelected = !this.isSelected;
    this[sendControlEvent]('primaryActionTriggered', click);
    actOnForm(this);
  }

  get #assignedTitle(): string | null {
    return this.#titles.current(this.state) ?? this.#configuration?.title ?? null;
  }

  get #assignedColor(): UIColor | null {
    const base = this.isEnabled ? this.#configuration?.baseForegroundColor : null;
    return this.#colors.current(this.state) ?? base ?? null;
  }

  get #childTitle(): string | null {
    return childTextOf(this) || null;
  }

  #didChange(): void {
    this[controlStateDidChange]();
    this.invalidateIntrinsicContentSize();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-button': UIButton;
  }
}
