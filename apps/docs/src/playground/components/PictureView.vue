<script setup lang="ts">
import { computed } from "vue";
import type { Summary } from "../protocol.js";
import type { Session } from "../session.js";

const { session, outcome } = defineProps<{ session: Session; outcome: Summary }>();
const { noun, selection, shown } = session;
const NAMES = {
  solutions: "Solutions",
  distances: "Distances",
  tradeoff: "Trade-off",
  curve: "Curve",
  poset: "Steps",
};
const steps = computed(() => ["solutions", "distances"].includes(selection.value.picture));
const position = computed(() => {
  const { focus } = selection.value;
  return focus === undefined ? `All ${outcome.count}` : `${noun.value} ${focus + 1} of ${outcome.count}`;
});
</script>

<template>
  <div class="row toolbar">
    <fieldset class="row" aria-label="Picture">
      <button
        v-for="picture in outcome.pictures"
        :key="picture"
        type="button"
        :aria-pressed="picture === selection.picture"
        @click="session.select({ picture })"
      >
        {{ NAMES[picture] }}
      </button>
    </fieldset>
    <fieldset v-if="steps" class="row" aria-label="Step through the solutions">
      <button type="button" @click="session.step(-1)">Previous</button>
      <span class="position" aria-live="polite">{{ position }}</span>
      <button type="button" @click="session.step(1)">Next</button>
    </fieldset>
  </div>
  <figure v-if="shown">
    <img :src="shown.url" :alt="shown.description">
  </figure>
  <ul v-if="steps && shown?.lines.length" class="lines" aria-label="The solution in focus">
    <li v-for="(line, at) in shown.lines" :key="at">{{ line }}</li>
  </ul>
</template>
