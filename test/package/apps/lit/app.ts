import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { UIPageChangeEvent, UISlider, UISwitch } from 'uikit-elements';
import type { UIPageControl, UITextField } from 'uikit-elements';
import { delegate, type State } from '../state.js';

type EventAt<Target> = Event & { currentTarget: Target };

export function template(state: State, update: (changes: Partial<State>) => void) {
  const editing = (key: keyof State) => (event: EventAt<UITextField | UISlider>) =>
    update({ [key]: event.currentTarget.value });

  return html`
    <ui-page-view-controller
      current-index=${state.index}
      page-control
      .delegate=${delegate}
      @pagechange=${(event: UIPageChangeEvent) => update({ index: event.detail.index })}
    >
      ${repeat(state.pages, String, (page) => html`<ui-view id=${page}>${page}</ui-view>`)}
    </ui-page-view-controller>
    <ui-page-control
      .numberOfPages=${state.pages.length}
      .currentPage=${state.index}
      @change=${(event: EventAt<UIPageControl>) => update({ index: event.currentTarget.currentPage })}
    ></ui-page-control>
    <form>
      <ui-text-field
        id="name"
        name="name"
        border-style="line"
        .value=${state.name}
        @input=${editing('name')}
      ></ui-text-field>
      <ui-text-field
        id="password"
        name="password"
        secure-text-entry
        left-view-mode="always"
        .value=${state.password}
        @input=${editing('password')}
      >
        <ui-view slot="left-view"></ui-view>
      </ui-text-field>
      <ui-text-view name="note" .value=${state.note} @input=${editing('note')}></ui-text-view>
      <ui-switch
        name="isOn"
        .isOn=${state.isOn}
        @change=${(event: EventAt<UISwitch>) => update({ isOn: event.currentTarget.isOn })}
      ></ui-switch>
      <ui-slider
        name="volume"
        max="100"
        .value=${state.volume}
        @input=${editing('volume')}
      ></ui-slider>
    </form>
    <ui-view id="stage">
      <ui-view
        id="box"
        .frame=${state.frame}
        background-color="#00f"
        class=${state.color ?? nothing}
        style=${state.color ? `color: ${state.color}` : nothing}
      ></ui-view>
    </ui-view>
  `;
}
