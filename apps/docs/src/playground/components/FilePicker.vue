<script setup lang="ts">
import { INPUTS } from "@div/runner";
import type { Inputs } from "../inputs.js";

const { inputs } = defineProps<{ inputs: Inputs }>();
const { files, problem } = inputs;

function choose(event: Event): void {
  const chooser = event.target as HTMLInputElement;
  inputs.takeFiles([...(chooser.files ?? [])]);
  // Choosing the same file again must count as a change.
  chooser.value = "";
}
</script>

<template>
  <div class="files">
    <label class="drop">
      <input type="file" multiple aria-describedby="file-kinds" @change="choose">
      <span>Drop files here or choose them</span>
    </label>
    <small id="file-kinds">{{ INPUTS[problem].files }}</small>
    <ul aria-label="Files">
      <li v-for="(file, position) in files" :key="position">
        <span><b v-if="files.length > 1">{{ INPUTS[problem].roles?.[position] ?? "extra" }}: </b>{{ file.name }}</span>
        <button v-if="position > 0" type="button" :aria-label="`Move ${file.name} up`" @click="inputs.moveUp(position)">
          ↑
        </button>
        <button type="button" :aria-label="`Remove ${file.name}`" @click="inputs.remove(position)">×</button>
      </li>
    </ul>
  </div>
</template>
