<script setup lang="ts">
import { ref, watch } from "vue";
import type { Inputs } from "../inputs.js";

/** A longer file would make the page slow. */
const MOST_BYTES = 200_000;

const { inputs } = defineProps<{ inputs: Inputs }>();
const texts = ref<{ position: number; name: string; text: string }[]>([]);

/** Only UTF-8 is shown, since an edit would spoil anything else. */
async function textOf(file: File): Promise<string | undefined> {
  const text = file.size > MOST_BYTES ? undefined : await file.text().catch(() => undefined);
  return text?.includes("\ufffd") || text?.includes("\0") ? undefined : text;
}

watch(inputs.files, async (files) => {
  const read = await Promise.all(files.map(textOf));
  if (files !== inputs.files.value) return;
  texts.value = read.flatMap((text, position) =>
    text === undefined ? [] : { position, name: files[position].name, text },
  );
});
</script>

<template>
  <details v-if="texts.length > 0" class="editor">
    <summary>See or edit the input</summary>
    <div v-for="file in texts" :key="file.position" class="field">
      <label :for="`text-${file.position}`">Text of {{ file.name }}</label>
      <textarea
        :id="`text-${file.position}`"
        v-model="file.text"
        spellcheck="false"
        @change="inputs.edit(file.position, file.text)"
      />
    </div>
  </details>
</template>
