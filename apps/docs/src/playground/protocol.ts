import type { Progress } from "@div/core";
import type { Picture } from "@div/report";
import type { Job } from "@div/runner";

/** A job whose files have yet to be read. */
export interface Request extends Omit<Job, "sources" | "options"> {
  readonly files: readonly File[];
  readonly options: Readonly<Record<string, Job["options"][string] | File>>;
}

/** What the page shows of a result. The result itself stays in the worker. */
export interface Summary {
  readonly count: number;
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly notes: readonly string[];
  readonly pictures: readonly Picture[];
}

/** A picture, and the solution in focus as lines of text. */
export interface View {
  readonly svg: string;
  readonly lines: readonly string[];
}

export type DownloadFormat = "json" | "csv" | "html" | "svg";

/** Which picture to draw. */
export interface Selection {
  readonly picture: Picture;
  readonly focus?: number;
}

/** A vertex to pick as a terminal. */
export type Vertex = readonly [id: string, caption: string];

/** What the worker does. `view` and `save` work on the result of the last `solve`. */
export interface Service {
  solve(request: Request): Promise<Summary>;
  /** The vertices of a network, unless they are too many for a list. */
  vertices(file: File): Promise<Vertex[]>;
  view(selection: Selection): Promise<View>;
  save(request: Selection & { readonly format: DownloadFormat }): Promise<Blob>;
}

/** A message to the worker. */
export interface Call<M extends keyof Service = keyof Service> {
  readonly id: number;
  readonly method: M;
  readonly argument: Parameters<Service[M]>[0];
}

/** A message from the worker. */
export type Reply =
  | { readonly progress: Progress }
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly error: string };
