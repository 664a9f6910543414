import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { CustomEvents, Props, Tag } from './props.js';

/** React listens for whatever follows `on`, in the same letter case. */
type Listeners<Host> = {
  [Name in keyof CustomEvents as `on${Name}` | `on${Name}Capture`]?:
    ((event: CustomEvents[Name] & { currentTarget: Host }) => void) | undefined;
};

/** The props of one of our elements in JSX, as in `UIElementProps<UITextField>`. */
export type UIElementProps<Host> = Props<Host> &
  Listeners<Host> &
  Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, keyof Props<Host>>;

type Elements = { [Name in Tag]: UIElementProps<HTMLElementTagNameMap[Name]> };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- where React keeps its tags
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
