<script setup lang="ts">
import { h, onMounted, reactive, type VNode } from 'vue';
import 'uikit-elements/vue';
import { catalogue } from '../catalogue.js';
import { app, delegate, initialState } from '../state.js';

/** `isUpgraded`: whether the library will have changed the server's markup before it is hydrated. */
defineProps<{ isUpgraded: boolean }>();

const state = reactive({ ...initialState });
onMounted(() => {
  app.state = state;
  app.update = (changes) => Object.assign(state, changes);
});
const Catalogue = () => catalogue<VNode>((tag, props, children) => h(tag, { ...props }, children));
</script>

<template>
  <ui-page-view-controller
    :currentIndex="state.index"
    :delegate.prop="delegate"
    page-control
    @pagechange="state.index = $event.detail.index"
  >
    <ui-view v-for="page in state.pages" :id="page" :key="page">{{ page }}</ui-view>
  </ui-page-view-controller>
  <ui-page-control
    :number-of-pages="state.pages.length"
    :current-page="state.index"
    @change="state.index = $event.currentTarget.currentPage"
  />
  <form>
    <ui-text-field id="name" v-model="state.name" name="name" border-style="line" />
    <ui-text-field
      id="password"
      v-model="state.password"
      name="password"
      secure-text-entry
      left-view-mode="always"
    >
      <ui-view slot="left-view" />
      <input />
    </ui-text-field>
    <ui-text-view v-model="state.note" name="note" />
    <ui-switch v-model="state.isOn" name="isOn" type="checkbox" />
    <ui-slider v-model="state.volume" name="volume" max="100" />
  </form>
  <ui-view id="stage">
    <ui-view
      id="box"
      :frame="state.frame"
      background-color="#00f"
      :class="state.color"
      :style="state.color && `color: ${state.color}`"
      :data-allow-mismatch="isUpgraded ? 'style' : undefined"
    />
  </ui-view>
  <Catalogue />
</template>
