import type { Position } from "geojson";
import { html, render, svg } from "lit";
import type { MapLibreMap, MapMouseEvent } from "maplibre-gl";
import { arrowStep } from "./crosshair";
import { polar, roundOutline, type Shape } from "./outline";

/** With `paths` an existing shape is changed; without, a new one is drawn. A ring does not repeat its first point. */
export type Drawing = { shape: Shape; sectorDegrees: number; paths?: Position[][] };

type Pixel = { x: number; y: number };
/** A corner, or with `between` the middle of the edge that leads to it, which becomes a corner once it is moved. */
type Handle = Pixel & { path: Position[]; index: number; between: boolean };

const LEAST_POINTS: Record<Shape, number> = { point: 1, line: 2, polygon: 3, circle: 2, keyhole: 3 };
const ROUND_HANDLES = ["Centre", "Edge of the ring", "Downwind end"];
const SAME_POINT_PIXELS = 12;
/** An imported outline may have thousands of corners; those that would overlap get a handle on zooming in. */
const HANDLE_GAP_PIXELS = 16;

/** One shape being drawn or changed, by mouse, finger or keyboard. It lies over the map and is no part of its style. */
export class Sketch {
  private readonly layer = document.createElement("div");
  private readonly paths: Position[][];
  private readonly free: boolean;
  private pointer?: Position;
  /** The handle in use. It is the only one that Tab stops at, and it keeps its element while the others change. */
  private held: { path: Position[]; index: number };
  private dragging = false;
  private done = false;

  constructor(
    private readonly map: MapLibreMap,
    private readonly drawing: Drawing,
    private readonly finished: (paths: Position[][]) => void,
    private readonly measure: (metres: number) => string,
  ) {
    this.paths = structuredClone(drawing.paths) ?? [[]];
    this.free = drawing.shape === "line" || drawing.shape === "polygon";
    this.held = { path: this.first, index: 0 };
    this.layer.className = "sketch";
    map.getCanvasContainer().after(this.layer);
    map.doubleClickZoom.disable();
    map.on("move", this.paint);
    map.on("mousemove", this.hovered);
    this.paint();
    (drawing.paths ? this.grip() : map.getCanvas())?.focus({ preventScroll: true });
  }

  stop() {
    this.map.off("move", this.paint);
    this.map.off("mousemove", this.hovered);
    this.map.doubleClickZoom.enable();
    this.layer.remove();
  }

  /** A click on the map. */
  add(place: Position) {
    if (this.drawing.paths || this.done) return;
    const isOn = (other?: Position) => other && this.pixel(other).dist(this.pixel(place)) < SAME_POINT_PIXELS;
    if (isOn(this.first.at(-1)) || (this.drawing.shape === "polygon" && isOn(this.first[0]))) {
      this.finish();
      return;
    }
    this.first.push(place);
    this.paint();
    if (!this.free) this.finish();
  }

  takeBack() {
    if (!this.drawing.paths) this.first.pop();
    this.paint();
  }

  finish() {
    if (this.done || this.first.length < LEAST_POINTS[this.drawing.shape]) return;
    this.done = true;
    this.finished(this.paths);
  }

  /** Where the next point would go. */
  aim(place: Position) {
    this.pointer = place;
    if (!this.drawing.paths) this.paint();
  }

  private get first(): Position[] {
    return this.paths[0] ?? [];
  }

  private readonly hovered = ({ lngLat }: MapMouseEvent) => this.aim(lngLat.toArray());

  private pixel([x = 0, y = 0]: Position) {
    return this.map.project([x, y]);
  }

  private grip() {
    return this.layer.querySelector<HTMLElement>(".held");
  }

  private readonly paint = () => {
    const { shape, sectorDegrees, paths: given } = this.drawing;
    const shown = given || this.done || !this.pointer ? this.paths : [[...this.first, this.pointer]];
    const [centre, ...rest] = shown[0] ?? [];
    const outline = (this.free ? shown : [roundOutline(shown[0] ?? [], sectorDegrees)])
      .filter((path) => path.length > 1)
      .map(
        (path) => `M${path.map((at) => this.pixel(at)).map(({ x, y }) => `${x} ${y}`)}${shape === "line" ? "" : "Z"}`,
      )
      .join("");
    const distances = (this.free || !centre ? [] : rest).map((at) => {
      const { x, y } = this.pixel(at);
      return svg`<text x=${x + 14} y=${y - 10}>${this.measure(polar(centre ?? at, at)[0])}</text>`;
    });
    const dots = (given ? [] : this.first)
      .map((at) => this.pixel(at))
      .map(({ x, y }) => svg`<circle cx=${x} cy=${y} r="5"></circle>`);
    render(
      html`<svg aria-hidden="true"><path class=${shape} d=${outline}></path>${dots}${distances}</svg>
        ${given && html`${this.otherHandles().map((handle) => this.otherHandle(handle))}${this.heldHandle()}`}`,
      this.layer,
    );
  };

  private otherHandles(): Handle[] {
    const { clientWidth, clientHeight } = this.map.getContainer();
    const handles: Handle[] = [];
    const offer = (handle: Handle) => {
      const inView = handle.x >= 0 && handle.y >= 0 && handle.x <= clientWidth && handle.y <= clientHeight;
      const clear = (other: Pixel) => Math.hypot(other.x - handle.x, other.y - handle.y) >= HANDLE_GAP_PIXELS;
      if (inView && handles.every(clear)) handles.push(handle);
    };
    for (const between of this.free ? [false, true] : [false]) {
      for (const path of this.paths) {
        path.forEach((at, index) => {
          if (between && index === 0 && this.drawing.shape === "line") return;
          const { x, y } = this.pixel(between ? middle(path.at(index - 1) ?? at, at) : at);
          offer({ x, y, path, index, between });
        });
      }
    }
    return handles.filter(
      ({ path, index, between }) => between || path !== this.held.path || index !== this.held.index,
    );
  }

  private otherHandle({ x, y, path, index, between }: Handle) {
    const take = (event: PointerEvent) => {
      this.held = { path, index };
      if (between) this.insertBefore();
      this.paint();
      this.grab(event);
    };
    return html`<i class="handle ${between ? "between" : ""}" style="left:${x}px;top:${y}px" @pointerdown=${take}></i>`;
  }

  private heldHandle() {
    const { path, index } = this.held;
    const { x, y } = this.pixel(path[index] ?? []);
    return html`<button
      class="handle held"
      style="left:${x}px;top:${y}px"
      aria-label=${this.free ? `Point ${index + 1} of ${path.length}` : (ROUND_HANDLES[index] ?? "")}
      @pointerdown=${this.grab}
      @pointermove=${this.dragged}
      @lostpointercapture=${this.dropped}
      @dblclick=${this.remove}
      @keydown=${this.keyPressed}
    ></button>`;
  }

  private readonly grab = (event: PointerEvent) => {
    event.preventDefault();
    this.dragging = true;
    this.grip()?.focus({ preventScroll: true });
    this.grip()?.setPointerCapture(event.pointerId);
  };

  private readonly dragged = ({ clientX, clientY }: PointerEvent) => {
    const box = this.layer.getBoundingClientRect();
    if (this.dragging) this.moveTo({ x: clientX - box.x, y: clientY - box.y });
  };

  private readonly dropped = () => {
    this.dragging = false;
  };

  private readonly keyPressed = (event: KeyboardEvent) => {
    const step = arrowStep(event);
    const { x, y } = this.pixel(this.held.path[this.held.index] ?? []);
    if (step) this.moveTo({ x: x + step[0], y: y + step[1] });
    else if (event.key === " ") this.turnTo(event.shiftKey ? -1 : 1);
    else if (event.key === "Insert" || event.key.toLowerCase() === "a") this.insertBefore();
    else if (event.key === "Delete" || event.key === "Backspace") this.remove();
    else return;
    event.preventDefault();
    const [lon = 0, lat = 0] = this.held.path[this.held.index] ?? [];
    if (!this.map.getBounds().contains([lon, lat])) this.map.jumpTo({ center: [lon, lat] });
    this.paint();
  };

  private turnTo(direction: 1 | -1) {
    const corners = this.paths.flatMap((path) => path.map((_, index) => ({ path, index })));
    const now = corners.findIndex(({ path, index }) => path === this.held.path && index === this.held.index);
    this.held = corners.at((now + direction) % corners.length) ?? this.held;
  }

  private moveTo({ x, y }: Pixel) {
    const { path, index } = this.held;
    const { lng, lat } = this.map.unproject([x, y]);
    const [fromLng = 0, fromLat = 0] = path[index] ?? [];
    path.forEach(([east = 0, north = 0], other) => {
      // A centre takes its ring along.
      if (other === index || (index === 0 && !this.free)) path[other] = [east + lng - fromLng, north + lat - fromLat];
    });
    this.paint();
  }

  private insertBefore() {
    if (!this.free) return;
    if (this.held.index === 0 && this.drawing.shape === "line") this.held.index = 1;
    const { path, index } = this.held;
    path.splice(index, 0, middle(path.at(index - 1) ?? [], path[index] ?? []));
  }

  private readonly remove = () => {
    const { path, index } = this.held;
    if (path.length <= LEAST_POINTS[this.drawing.shape]) return;
    path.splice(index, 1);
    this.held.index = Math.min(index, path.length - 1);
    this.paint();
  };
}

function middle([x1 = 0, y1 = 0]: Position, [x2 = 0, y2 = 0]: Position): Position {
  return [(x1 + x2) / 2, (y1 + y2) / 2];
}
