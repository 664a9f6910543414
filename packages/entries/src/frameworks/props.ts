// What a template may say of each tag, worked out from the classes and the DOM's own maps.
import type { UIFont, UIImage } from '@uikit-elements/content';
import type { UIElement } from '@uikit-elements/element';
import type { UIColor } from '@uikit-elements/view';

/** Our tags, as far as the program has imported them. */
export type Tag = {
  [Name in keyof HTMLElementTagNameMap]: HTMLElementTagNameMap[Name] extends {
    isKind: UIElement['isKind'];
  }
    ? Name
    : never;
}[keyof HTMLElementTagNameMap];

/** The events that the DOM does not have itself, by name. */
export type CustomEvents = {
  [
    Name in keyof HTMLElementEventMap as HTMLElementEventMap[Name] extends CustomEvent
      ? Name
      : never
  ]: HTMLElementEventMap[Name];
};

/** Assignability ignores `readonly`; the identity of two generic signatures does not. */
type IsWritable<Host, Name extends keyof Host> =
  (<Any>() => Any extends Pick<Host, Name> ? 1 : 2) extends <Any>() => Any extends {
    -readonly [Key in Name]: Host[Key];
  }
    ? 1
    : 2
    ? true
    : false;

/** The properties that can be assigned and that a plain element lacks. */
type PropertyName<Host> = {
  [Name in Exclude<keyof Host, keyof HTMLElement | keyof UIElement> & string]-?: IsWritable<
    Host,
    Name
  > extends true
    ? Host[Name] extends ((...args: never[]) => unknown) | undefined
      ? never
      : Name
    : never;
}[Exclude<keyof Host, keyof HTMLElement | keyof UIElement> & string];

/** The values that CSS or a URL can stand for. */
type Spelled = UIColor | UIFont | UIImage;

/** A struct, by what it can be compared with. */
interface StructOf<Like> {
  equalTo(other: Like): boolean;
}

/** What a setter takes, given what its getter returns, which is all that a mapped type sees. */
type Assignable<Value> = Value extends number
  ? Value | `${Value}`
  : Value extends Spelled
    ? Value | string
    : Value extends StructOf<infer Like>
      ? Like | string
      : Value extends readonly (infer Item)[]
        ? readonly Assignable<Item>[] | (Item extends string ? string : never)
        : Value;

/** `insetGrouped` gives `inset-grouped`. */
type Kebab<
  Name extends string,
  Done extends string = '',
> = Name extends `${infer First}${infer Rest}`
  ? Kebab<
      Rest,
      `${Done}${First extends Lowercase<First> ? First : `${Done extends '' ? '' : '-'}${Lowercase<First>}`}`
    >
  : Done;

/** What an attribute takes; never for a value that no text stands for. */
type AttributeValue<Value> = Value extends boolean
  ? Value | `${Value}` | ''
  : Value extends number
    ? Value | `${Value}`
    : Value extends string
      ? Value | Kebab<Value>
      : Value extends Spelled | StructOf<never> | readonly string[]
        ? string
        : never;

/** The simple properties whose attribute is not their name in kebab case. */
interface IrregularAttributes {
  showsPageControl: 'page-control';
  usesBrowserHistory: 'browser-history';
  readOnly: 'readonly';
  minLength: 'minlength';
  maxLength: 'maxlength';
}

/** The simple properties that have no attribute of that name. */
type ScriptOnly<Host> =
  | 'clearsContextBeforeDrawing'
  | 'contentScaleFactor'
  | 'defaultValue'
  | 'isHidden'
  | 'tintAdjustmentMode'
  | 'transform3D'
  | 'translatesAutoresizingMaskIntoConstraints'
  | (Host extends { layer: unknown } ? `${'isA' | 'a'}ccessibility${string}` : never)
  | (Host extends { textContainerInset: unknown } ? 'contentOffset' : never);

type AttributeName<Name extends string> = Name extends keyof IrregularAttributes
  ? IrregularAttributes[Name]
  : Kebab<Name> extends `is-${infer Rest}`
    ? Rest
    : Kebab<Name>;

type Properties<Host> = {
  [Name in PropertyName<Host> & keyof Host]?: Assignable<Host[Name]> | null | undefined;
};

type Attributes<Host, Names> = {
  [
    Name in Names & keyof Host & string as [AttributeValue<Host[Name]>] extends [never]
      ? never
      : AttributeName<Name>
  ]?: AttributeValue<Host[Name]> | null | undefined;
};

/** An element also has attributes for the properties of its layer, or of its sheet. */
type PartAttributes<Host> = Host extends { layer: infer Layer }
  ? Attributes<Layer, `${'corner' | 'border' | 'shadow'}${string}` | 'maskedCorners' | 'zPosition'>
  : Host extends { sheetPresentationController: infer Sheet }
    ? Attributes<NonNullable<Sheet>, PropertyName<NonNullable<Sheet>>>
    : unknown;

/** Attributes that take text where the property of that name does not, or that have no property. */
type TextAttribute<Host> =
  | (keyof Host & ('configuration' | 'constraints' | 'form' | 'list'))
  | (Host extends { sheetPresentationController: unknown } ? 'detents' | 'grabber-label' : never)
  | (Host extends { animationImages: unknown } ? 'alt' | 'accessibility-label' : never)
  | (Host extends { selectedRange: unknown } ? 'dirname' : never)
  | 'command'
  | 'commandfor'
  | 'controller-title';

/** Where a name is both a property's and an attribute's, it takes the values of either. */
type Either<One, Other> = {
  [Name in keyof One | keyof Other]?:
    (Name extends keyof One ? One[Name] : never) | (Name extends keyof Other ? Other[Name] : never);
};

/** An element's own properties and attributes. */
export type Props<Host> = Either<
  Properties<Host>,
  Attributes<Host, Exclude<PropertyName<Host>, ScriptOnly<Host>>> &
    PartAttributes<Host> &
    Record<TextAttribute<Host>, string | undefined>
>;
