// The two sides that a cut keeps apart, picked by name or on the map.
import { counted } from "@div/core";
import { mountPicker } from "@div/views";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Reading } from "../../protocol.js";
import { labelOf } from "../../words/options.js";
import { listOf } from "../../work/work.js";
import { Chip } from "./chip.js";
import type { ReadProps } from "./props.js";
import { Search } from "./search.js";

/** More than these are counted, and not listed. */
const MOST_CHIPS = 6;
const ENDS = ["source", "sink"] as const;

type Ends = Readonly<Record<(typeof ENDS)[number], readonly string[]>>;

export function Terminals({
  session,
  reading,
  places,
}: ReadProps & { places: NonNullable<Reading["places"]> }): JSX.Element {
  const { ids, labels, map } = places;
  const names = useMemo(
    () => ids.map((id, at) => (labels?.[at] && labels[at] !== id ? `${labels[at]} (${id})` : id)),
    [places],
  );
  const [source, sink] = ENDS.map((end) => listOf(session.work.options[end] ?? places[end]));
  const ends: Ends = { source, sink };
  const set = (next: Ends): void => {
    const changed = ENDS.filter((end) => next[end].join() !== ends[end].join());
    const options = changed.reduce((sofar, end) => ({ ...sofar, [end]: next[end] }), session.work.options);
    session.edit({ ...session.work, options }, "Changed the two sides");
  };
  const add = (end: keyof Ends, id: string): void => {
    const others = { source: source.filter((one) => one !== id), sink: sink.filter((one) => one !== id) };
    set({ ...others, [end]: [...others[end], id] });
  };

  const picker = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (map && picker.current) mountPicker(picker.current, map, { sources: source, sinks: sink, onPick: set });
  }, [map, source.join(), sink.join()]);

  return (
    <section class="card" aria-label="The two sides">
      <h2>What should the cut keep apart?</h2>
      <p class="quiet">
        Pick one or more places for each side
        {map ? ", by name or on the map" : ". With a file of positions, you could pick them on a map"}.
      </p>
      <div class="sides">
        {ENDS.map((end) => (
          <div key={end}>
            <Search label={labelOf(end, reading.specs)} names={names} onPick={(at) => add(end, ids[at])} />
            <ul class="row">
              {ends[end].length > MOST_CHIPS ? (
                <Chip text={counted(ends[end].length, "place")} onRemove={() => set({ ...ends, [end]: [] })} />
              ) : (
                ends[end].map((id) => (
                  <Chip
                    key={id}
                    text={names[ids.indexOf(id)] ?? id}
                    onRemove={() => set({ ...ends, [end]: ends[end].filter((one) => one !== id) })}
                  />
                ))
              )}
            </ul>
          </div>
        ))}
      </div>
      {map && <div class="picker" ref={picker} />}
    </section>
  );
}
