<script setup lang="ts">
import type { Field, Values } from "../fields.js";

const { field } = defineProps<{ field: Field }>();
const value = defineModel<Values[string]>({ type: null, default: "" });
const id = `option-${field.name}`;
const isNumber = ["whole", "amount", "positive"].includes(String(field.type));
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
  </div>
</template>
