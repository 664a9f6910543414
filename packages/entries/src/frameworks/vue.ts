import type { HTMLAttributes, PublicProps } from 'vue';
import type { CustomEvents, Props, Tag } from './props.js';

/** Vue's checker takes a custom element for a component, and so `page-control` for `pageControl`. */
type Camel<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<Camel<Rest>>}`
  : Name & string;

type Camelized<Spelled> = { [Name in keyof Spelled as Camel<Name>]: Spelled[Name] };

type Events = CustomEvents & Pick<HTMLElementEventMap, 'input' | 'change'>;

type Listeners<Host> = {
  [Name in keyof Events as `on${Capitalize<Name>}`]?: (
    event: Events[Name] & { currentTarget: Host },
  ) => void;
};

/** `v-model` needs `type="checkbox"` on a switch. */
type Model<Host> = Host extends { checked: boolean }
  ? { modelValue?: unknown; type?: 'checkbox' } & (
      { modelValue?: undefined } | { type: 'checkbox' }
    )
  : Host extends { value: infer Value }
    ? { modelValue?: Value | number | null | undefined }
    : unknown;

type OwnProps<Host> = Camelized<Props<Host>> & Listeners<Host>;

/** The props of one of our elements in a template, as in `UIElementProps<UITextField>`. */
export type UIElementProps<Host> = OwnProps<Host> &
  Model<Host> &
  Omit<HTMLAttributes, keyof OwnProps<Host>> &
  PublicProps;

type Elements = {
  [Name in Tag]: new () => HTMLElementTagNameMap[Name] & {
    $props: UIElementProps<HTMLElementTagNameMap[Name]>;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
