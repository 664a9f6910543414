import { createElement, useEffect, useState, type ReactNode } from 'react';
import type { UIPageChangeEvent } from 'uikit-elements';
import 'uikit-elements/react';
import { catalogue } from '../catalogue.js';
import { app, delegate, initialState, type State } from '../state.js';

/** React gives an element objects only once it is defined, and nothing at all as it hydrates. */
function useIsDefined(tag: string) {
  const [isDefined, setIsDefined] = useState(false);
  useEffect(() => void customElements.whenDefined(tag).then(() => setIsDefined(true)), [tag]);
  return isDefined;
}

/** `isUpgraded`: whether the library will have changed the server's markup before it is hydrated. */
export function App({ isUpgraded }: { isUpgraded: boolean }) {
  const [state, setState] = useState(initialState);
  const update = (changes: Partial<State>) => setState((state) => ({ ...state, ...changes }));
  useEffect(() => void Object.assign(app, { state, update }));
  const isDefined = useIsDefined('ui-page-view-controller');
  const onpagechange = (event: UIPageChangeEvent) => update({ index: event.detail.index });
  const lenient = { suppressHydrationWarning: isUpgraded };
  const noChildren = isUpgraded ? '' : undefined;

  return (
    <>
      <ui-page-view-controller
        currentIndex={state.index}
        page-control
        {...(isDefined && { delegate, onpagechange })}
      >
        {state.pages.map((page) => (
          <ui-view key={page} id={page}>
            {page}
          </ui-view>
        ))}
      </ui-page-view-controller>
      <ui-page-control
        numberOfPages={state.pages.length}
        currentPage={state.index}
        onChange={(event) => update({ index: event.currentTarget.currentPage })}
        {...lenient}
      />
      <form>
        <ui-text-field
          id="name"
          name="name"
          borderStyle="line"
          value={state.name}
          onInput={(event) => update({ name: event.currentTarget.value })}
          children={noChildren}
          {...lenient}
        />
        <ui-text-field id="password" name="password" secure-text-entry left-view-mode="always">
          <ui-view slot="left-view" {...lenient} />
          <input
            value={state.password}
            onChange={(event) => update({ password: event.target.value })}
            {...lenient}
          />
        </ui-text-field>
        <ui-text-view
          name="note"
          value={state.note}
          onInput={(event) => update({ note: event.currentTarget.value })}
          children={noChildren}
          {...lenient}
        />
        <ui-switch
          name="isOn"
          isOn={state.isOn}
          onChange={(event) => update({ isOn: event.currentTarget.isOn })}
          {...lenient}
        />
        <ui-slider
          name="volume"
          max={100}
          value={state.volume}
          onInput={(event) => update({ volume: event.currentTarget.value })}
          {...lenient}
        />
      </form>
      <ui-view id="stage">
        <ui-view
          id="box"
          frame={state.frame}
          background-color="#00f"
          className={state.color ?? undefined}
          style={state.color ? { color: state.color } : undefined}
          {...lenient}
        />
      </ui-view>
      {catalogue<ReactNode>((tag, attributes, children) =>
        createElement(tag, { ...attributes, ...lenient }, ...children),
      )}
    </>
  );
}
