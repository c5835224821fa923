<script setup lang="ts">
import { describe, PROBLEMS } from "@div/runner";
import { computed } from "vue";
import { EXAMPLES } from "../examples.js";
import { fieldsFor } from "../fields.js";
import type { Inputs } from "../inputs.js";
import { useVertices } from "../vertices.js";
import FileEditor from "./FileEditor.vue";
import FilePicker from "./FilePicker.vue";
import OptionField from "./OptionField.vue";

const { inputs } = defineProps<{ inputs: Inputs }>();
const { action, values } = inputs;
const example = computed({ get: () => inputs.example.value, set: (position) => inputs.pickExample(position) });
const problem = computed({ get: () => inputs.problem.value, set: (name) => inputs.pickProblem(name) });
const fields = computed(() => fieldsFor(problem.value, action.value));
const common = computed(() => fields.value.filter((field) => !field.rare));
const advanced = computed(() => fields.value.filter((field) => field.rare));
const vertices = useVertices(inputs);
</script>

<template>
  <form aria-label="Input" @submit.prevent="inputs.run()">
    <div class="field">
      <label for="option-example">Example</label>
      <select id="option-example" v-model="example">
        <option v-for="({ name }, position) in EXAMPLES" :key="name" :value="position">{{ name }}</option>
        <option :value="-1" disabled>Your own files</option>
      </select>
    </div>
    <div class="field">
      <label for="option-problem">Problem</label>
      <select id="option-problem" v-model="problem">
        <option v-for="name in PROBLEMS" :key="name" :value="name">{{ describe(name).words.title }}</option>
      </select>
    </div>
    <FilePicker :inputs="inputs" />
    <FileEditor :inputs="inputs" />
    <div class="field">
      <label for="option-action">Find</label>
      <select id="option-action" v-model="action">
        <option value="diverse">k diverse solutions</option>
        <option value="disjoint">The most disjoint solutions</option>
      </select>
    </div>
    <OptionField
      v-for="field in common"
      :key="field.name"
      v-model="values[field.name]"
      :field="field"
      :vertices="vertices"
      @slide="inputs.run()"
    />
    <details>
      <summary>More options</summary>
      <div class="fields">
        <OptionField v-for="field in advanced" :key="field.name" v-model="values[field.name]" :field="field" />
      </div>
    </details>
    <button type="submit" class="primary">Run</button>
  </form>
</template>
