import { INPUTS, PROBLEMS, type ProblemName } from "@div/runner";
import { type Ref, ref, shallowRef } from "vue";
import { EXAMPLES, filesOf } from "./examples.js";
import { fieldsFor, settingsOf, type Values } from "./fields.js";
import type { Request } from "./protocol.js";

/** What the form holds. Picking an example starts a run; anything else waits for the Run button. */
export class Inputs {
  /** The example's position, or −1 for the user's own files. */
  readonly example: Ref<number> = ref(0);
  readonly problem: Ref<ProblemName> = ref("cuts");
  readonly files: Ref<readonly File[]> = shallowRef([]);
  readonly values: Ref<Values> = ref({});
  readonly action: Ref<Request["action"]> = ref("diverse");
  readonly #listener: { run(request: Request): void; clear(): void };

  constructor(listener: { run(request: Request): void; clear(): void }) {
    this.#listener = listener;
  }

  pickExample(position: number): void {
    const example = EXAMPLES[position];
    this.example.value = position;
    this.problem.value = example.problem;
    this.files.value = filesOf(example);
    this.values.value = { ...example.values };
    this.action.value = "diverse";
    this.run();
  }

  /** An example suits one problem only, so another problem brings its own example. The user's files stay. */
  pickProblem(problem: ProblemName): void {
    if (this.example.value >= 0) {
      this.pickExample(EXAMPLES.findIndex((example) => example.problem === problem));
      return;
    }
    this.problem.value = problem;
    // These two offer other choices for each problem.
    Object.assign(this.values.value, { measure: "", layout: "" });
    this.#listener.clear();
  }

  /** Takes the user's files. Tables of preferences may come one at a time, so they are added to those there are. */
  takeFiles(files: readonly File[]): void {
    if (files.length === 0) return;
    const room = (problem: ProblemName): number => INPUTS[problem].roles?.length ?? 1;
    const own = this.example.value < 0;
    const isTable = ({ name }: File): boolean => /\.(csv|tsv|xlsx)$/i.test(name);
    const all = [...this.files.value, ...files];
    const distinct = new Set(all.map(({ name }) => name)).size === all.length;
    const adding = own && all.length <= room(this.problem.value) && distinct && all.every(isTable);
    this.#setFiles(adding ? all : files);
    const fitting = [this.problem.value, ...PROBLEMS].find((problem) => files.length <= room(problem));
    if (fitting && fitting !== this.problem.value) this.pickProblem(fitting);
    if (!own) this.values.value = { k: this.values.value.k };
  }

  /** Replaces the text of a file, and keeps the options. */
  edit(position: number, text: string): void {
    const files = this.files.value;
    this.#setFiles(files.with(position, new File([text], files[position].name)));
  }

  moveUp(position: number): void {
    const files = this.files.value;
    this.#setFiles(files.toSpliced(position - 1, 2, files[position], files[position - 1]));
  }

  remove(position: number): void {
    this.#setFiles(this.files.value.toSpliced(position, 1));
  }

  run(): void {
    const problem = this.problem.value;
    const action = this.action.value;
    const options = settingsOf(fieldsFor(problem, action), this.values.value);
    this.#listener.run({ action, problem, files: this.files.value, options });
  }

  #setFiles(files: readonly File[]): void {
    this.example.value = -1;
    this.files.value = files;
    this.#listener.clear();
  }
}
