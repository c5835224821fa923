// The two sides that a cut keeps apart, picked by name or on the map.
import { counted } from "@div/core";
import { mountPicker } from "@div/views";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Reading } from "../../protocol.js";
import { labelOf } from "../../words/options.js";
import { listOf } from "../../work/work.js";
import { Chip } from "./chip.js";
import type { ReadProps } from "./props.js";
import { Search } from "./search.js";

/** More than these are counted, and not listed. */
const MOST_CHIPS = 6;
const ENDS = ["source", "sink"] as const;

type End = (typeof ENDS)[number];
type Ends = Readonly<Record<End, readonly string[]>>;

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
    const options = { ...session.work.options, ...Object.fromEntries(changed.map((end) => [end, next[end]])) };
    session.edit({ ...session.work, options }, "Changed the two sides");
  };
  const add = (end: End, picked: readonly string[]): void => {
    const moved = new Set(picked);
    const stays = (id: string): boolean => !moved.has(id);
    const rest = { source: source.filter(stays), sink: sink.filter(stays) };
    set({ ...rest, [end]: [...rest[end], ...picked] });
  };

  // The map fills the side that is still empty, until the person says which.
  const [chosen, choose] = useState<End>();
  const filling = chosen ?? (source.length === 0 ? "source" : "sink");
  const picker = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!map || !picker.current) return undefined;
    return mountPicker(picker.current, map, { sources: source, sinks: sink, onPick: (picked) => add(filling, picked) })
      .destroy;
  }, [map, filling, source.join(), sink.join()]);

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
            <Search label={labelOf(end, reading.specs)} names={names} onPick={(at) => add(end, [ids[at]])} />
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
      {map && (
        <div class="row" role="radiogroup" aria-label="The side that the map adds to">
          The map adds to
          {ENDS.map((end) => (
            <label key={end} class="tick">
              <input type="radio" name="side" checked={end === filling} onChange={() => choose(end)} />
              {labelOf(end, reading.specs)}
            </label>
          ))}
        </div>
      )}
      {map && <div class="picker" ref={picker} />}
    </section>
  );
}
