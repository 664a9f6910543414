<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import type {} from 'uikit-elements';
import type {} from 'uikit-elements/vue';

const isOn = ref(true);
const pager = useTemplateRef('pager');
const next = () => pager.value?.setCurrentIndex(1, { animated: true });
</script>

<template>
  <ui-page-view-controller
    ref="pager"
    transition-style="page-curl"
    scroll-enabled="false"
    @pagechange="$event.detail.index.toFixed()"
    @click="next"
  />
  <ui-view :frame="[0, 0, 10, 10]" background-color="red" />

  <!-- @vue-expect-error There is no such case. -->
  <ui-page-view-controller transition-style="fade" />
  <!-- @vue-expect-error The detail has no such field. -->
  <ui-page-view-controller @pagechange="$event.detail.progress" />
  <!-- @vue-expect-error A rectangle has a size. -->
  <ui-view :frame="{ x: 1, y: 2 }" />
  <!-- @vue-expect-error Without type="checkbox", Vue would bind the switch's value. -->
  <ui-switch v-model="isOn" />
  <!-- @vue-expect-error A field holds text. -->
  <ui-text-field v-model="isOn" />
</template>
