import { onUnmounted, type Ref, shallowRef, watch } from "vue";
import { Client } from "./client.js";
import type { Inputs } from "./inputs.js";
import type { Vertex } from "./protocol.js";

/** The vertices of the form's network, to pick terminals from. A worker of its own reads them, so no run has to wait. */
export function useVertices(inputs: Inputs): Ref<readonly Vertex[]> {
  const vertices = shallowRef<readonly Vertex[]>([]);
  const client = new Client(() => undefined);
  watch([inputs.files, inputs.problem], async () => {
    client.stop();
    vertices.value = [];
    if (inputs.problem.value !== "cuts" || inputs.files.value.length !== 1) return;
    try {
      vertices.value = await client.call("vertices", inputs.files.value[0]);
      client.stop();
    } catch {
      // A file that cannot be read has nothing to pick from, and the run says why.
    }
  });
  onUnmounted(() => client.stop());
  return vertices;
}
