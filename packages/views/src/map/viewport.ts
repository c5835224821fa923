// Zooms and pans a map by mouse, touch and keyboard. Only this part of the views needs d3.
import { pointer, select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Geometry } from "../model/view.js";
import { button, el, type Part } from "../parts/element.js";
import { type Bounds, framing, type Point, pathOf, type Sight, type ViewportProps, wholeBounds } from "./plane.js";

/** While a gesture lasts, the last drawing is only moved and scaled. It is drawn anew after a pause of this many ms. */
const SETTLING = 120;
const ZOOM_STEP = 1.6;
const PAN_STEP = 60;
/** In pixels for each unit of the map. */
const CLOSEST = 8;
/** A shorter drag, in pixels, is a click. */
const LEAST_DRAG = 5;
const PANS: Readonly<Record<string, Point>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Where each map was last left, so that mounting it again keeps its place. */
const lastSeen = new WeakMap<Geometry, Sight>();

function polygonOf(shape: "box" | "lasso", trail: readonly Point[]): readonly Point[] {
  const [first, last] = [trail[0], trail[trail.length - 1]];
  return shape === "lasso" ? trail : [first, [last[0], first[1]], last, [first[0], last[1]]];
}

export function Viewport(props: ViewportProps): Part {
  const { geometry, label, home, target, reveal, draw, drag, onClick } = props;
  const box = useRef<HTMLDivElement>(null);
  const sheet = useRef<SVGSVGElement>(null);
  const outline = useRef<SVGPathElement>(null);
  const trail = useRef<Point[]>([]);
  const [sight, setSight] = useState<Sight | undefined>(undefined);
  const latest = useRef({ sight, drag, now: zoomIdentity });
  Object.assign(latest.current, { sight, drag });
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>().clickDistance(LEAST_DRAG), []);
  const whole = useMemo(() => wholeBounds(geometry), [geometry]);
  const node = (): HTMLDivElement => box.current as HTMLDivElement;
  const sightOf = ({ k, x, y }: ZoomTransform): Sight => ({
    k,
    x,
    y,
    width: node().clientWidth,
    height: node().clientHeight,
  });
  const settle = (): void => {
    lastSeen.set(geometry, sightOf(latest.current.now));
    setSight(lastSeen.get(geometry));
  };
  const show = ({ k, x, y }: Sight): void => behaviour.transform(select(node()), zoomIdentity.translate(x, y).scale(k));
  const frame = (bounds: Bounds): void => show(framing(bounds, node().clientWidth, node().clientHeight));
  const follow = (): void => {
    const { sight: drawn, now } = latest.current;
    if (!drawn || !sheet.current) return;
    const scale = now.k / drawn.k;
    sheet.current.style.transform = `translate(${now.x - scale * drawn.x}px, ${now.y - scale * drawn.y}px) scale(${scale})`;
  };

  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    // Where one finger or the mouse draws, two fingers and the wheel still zoom.
    const isForZoom = (event: MouseEvent & Partial<TouchEvent>): boolean =>
      event.type === "wheel" || (latest.current.drag ? (event.touches?.length ?? 0) > 1 : !event.button);
    behaviour.filter(isForZoom).on("zoom", ({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
      latest.current.now = transform;
      follow();
      clearTimeout(timer);
      if (sourceEvent) timer = setTimeout(settle, SETTLING);
      else settle();
    });
    select(node()).call(behaviour).on("dblclick.zoom", null);
    const resize = (): void => {
      const { clientWidth: width, clientHeight: height } = node();
      if (width === 0) return;
      behaviour.scaleExtent([framing(whole, width, height).k / 2, CLOSEST]);
      const last = lastSeen.get(geometry);
      if (last?.width === width) show(last);
      else frame(home.bounds);
    };
    const observer = new ResizeObserver(resize);
    observer.observe(node());
    resize();
    return () => {
      clearTimeout(timer);
      observer.disconnect();
    };
  }, [geometry]);
  useLayoutEffect(follow, [sight]);
  useLayoutEffect(() => {
    if (!target) return;
    // What is pointed out keeps its surroundings.
    const { clientWidth: width, clientHeight: height } = node();
    const fit = framing(target, width, height);
    const k = Math.min(fit.k, Math.max(latest.current.now.k, 4 * framing(home.bounds, width, height).k));
    show({
      ...fit,
      k,
      x: width / 2 - ((width / 2 - fit.x) * k) / fit.k,
      y: height / 2 - ((height / 2 - fit.y) * k) / fit.k,
    });
  }, [target]);

  useLayoutEffect(() => {
    if (reveal) node().scrollIntoView({ block: "nearest" });
  }, [reveal]);

  const scaleBy = (factor: number): void => behaviour.scaleBy(select(node()), factor);
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const { k } = latest.current.now;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in PANS)
      behaviour.translateBy(select(node()), (PANS[key][0] * PAN_STEP) / k, (PANS[key][1] * PAN_STEP) / k);
    else if (key === "+" || key === "=" || key === "-") scaleBy(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === "0") frame(home.bounds);
    else if (key === "Enter" && drag)
      drag.done(
        polygonOf("box", [
          [0, 0],
          [node().clientWidth, node().clientHeight],
        ]),
        sightOf(latest.current.now),
      );
    else return;
    event.preventDefault();
  };
  const drawTrail = (points: Point[]): void => {
    trail.current = points;
    outline.current?.setAttribute("d", drag && points.length > 1 ? `${pathOf(polygonOf(drag.shape, points))}z` : "");
  };
  const dragging = drag && {
    onPointerDown: (event: PointerEvent): void => {
      drawTrail(event.isPrimary && event.button === 0 ? [pointer(event, node())] : []);
      node().setPointerCapture(event.pointerId);
    },
    onPointerMove: (event: PointerEvent): void => {
      if (trail.current.length > 0) drawTrail([...trail.current, pointer(event, node())]);
    },
    onPointerCancel: (): void => drawTrail([]),
    onPointerUp: (): void => {
      const points = trail.current;
      const now = sightOf(latest.current.now);
      drawTrail([]);
      if (points.some(([x, y]) => Math.hypot(x - points[0][0], y - points[0][1]) > LEAST_DRAG))
        drag.done(polygonOf(drag.shape, points), now);
      else if (points.length > 0) onClick?.(points[0], now);
    },
  };
  const clicking = {
    onClick: (event: MouseEvent): void => onClick?.(pointer(event, node()), sightOf(latest.current.now)),
  };
  const keys = `Arrow keys pan, + and - zoom, and 0 goes back.${drag ? " Enter picks all that is in sight." : ""}`;
  return el(
    "div",
    null,
    el(
      "div.dv-window",
      {
        ref: box,
        tabIndex: 0,
        role: "application",
        "aria-label": label,
        "aria-description": keys,
        class: drag && "dv-drawing",
        onKeyDown,
        ...(dragging ?? clicking),
      },
      el("svg.dv-sheet", { ref: sheet, "aria-hidden": true }, sight && draw(sight)),
      drag && el("svg", { "aria-hidden": true }, el("path.dv-outline", { ref: outline })),
    ),
    el(
      "div.dv-zoom",
      null,
      button("+", () => scaleBy(ZOOM_STEP), { "aria-label": "Zoom in" }),
      button("−", () => scaleBy(1 / ZOOM_STEP), { "aria-label": "Zoom out" }),
      home.name && button(home.name, () => frame(home.bounds)),
      button("Whole network", () => frame(whole)),
    ),
  );
}
