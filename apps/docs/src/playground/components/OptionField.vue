<script setup lang="ts">
import type { Field, Values } from "../fields.js";
import type { Vertex } from "../protocol.js";

const { field, vertices = [] } = defineProps<{ field: Field; vertices?: readonly Vertex[] }>();
const emit = defineEmits<{ slide: [] }>();
const value = defineModel<Values[string]>({ type: null, default: "" });
const id = `option-${field.name}`;
const isNumber = ["whole", "amount", "positive"].includes(String(field.type));

/** Puts the picked vertex in the field, and leaves the list ready for another pick. */
function pick(event: Event): void {
  const list = event.target as HTMLSelectElement;
  value.value = list.value;
  list.selectedIndex = 0;
}
</script>

<template>
  <div class="field" :class="{ 'field-flag': field.type === 'switch' }" :title="field.help">
    <label :for="id">{{ field.label }}</label>
    <select v-if="field.choices" :id="id" v-model="value">
      <option value="">Default: {{ field.usual ?? "detected" }}</option>
      <option v-for="[ key, caption ] in field.choices" :key="key" :value="key">{{ caption }}</option>
    </select>
    <input v-else-if="field.type === 'switch'" :id="id" v-model="value" type="checkbox">
    <input v-else-if="isNumber" :id="id" v-model="value" type="number" step="any" :placeholder="field.usual">
    <input
      v-else-if="field.type === 'file'"
      :id="id"
      type="file"
      @change="value = ($event.target as HTMLInputElement).files?.[0]"
    >
    <textarea
      v-else-if="field.type === 'names'"
      :id="id"
      :value="String(value)"
      rows="1"
      spellcheck="false"
      :placeholder="field.usual ? `${field.usual}, or one a line` : 'one a line'"
      @input="value = ($event.target as HTMLTextAreaElement).value"
    />
    <input v-else :id="id" v-model="value" type="text" spellcheck="false" :placeholder="field.usual">
    <select
      v-if="field.value === 'VERTEX' && vertices.length > 0"
      :aria-label="`Pick the ${field.name}`"
      @change="pick"
    >
      <option disabled selected>Pick a vertex…</option>
      <option v-for="[ key, caption ] in vertices" :key="key" :value="key">{{ caption }}</option>
    </select>
    <input
      v-if="field.type === 'tolerance'"
      type="range"
      min="0"
      max="50"
      aria-label="Tolerance in percent"
      :value="String(value).endsWith('%') ? Number.parseFloat(String(value)) : 0"
      @input="value = `${($event.target as HTMLInputElement).value}%`"
      @change="emit('slide')"
    >
  </div>
</template>
