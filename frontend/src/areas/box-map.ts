import type { GeoJSON, Geometry } from "geojson";
import { html, LitElement, type PropertyValues } from "lit";
import { type GeoJSONSource, type LngLat, MapLibreMap, Marker, NavigationControl, ScaleControl } from "maplibre-gl";
import { type Bounds, NOTHING } from "../map/map-style";
import { type OnlineMap, OnlineMapControl } from "./online-map";
import { type Borders, namesOf, worldStyle } from "./world-style";

type Corner = [longitude: number, latitude: number];

/** A shorter drag is a click. */
const LEAST_PIXELS = 5;

function between(a: LngLat, b: LngLat): Bounds {
  const [west, east] = [Math.max(-180, Math.min(a.lng, b.lng)), Math.min(180, Math.max(a.lng, b.lng))];
  return [west, Math.max(-85, Math.min(a.lat, b.lat)), east, Math.min(85, Math.max(a.lat, b.lat))];
}

function corners([west, south, east, north]: Bounds): [Corner, Corner, Corner, Corner] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
  ];
}

/** The browser's half of io.clearway.web.areas.BoxMap: a small map on which the planner drags the box to download. */
export class BoxMap extends LitElement {
  static override properties = { box: {}, place: {}, online: {}, drawing: { state: true } };

  box?: { sides: Bounds } | null;
  place?: { name: string; centre: Corner; outline: string };
  online?: OnlineMap;

  map?: MapLibreMap;
  private drawing = false;
  private styled: Promise<unknown> = Promise.resolve();
  private handles: Marker[] = [];
  private start?: PointerEvent;

  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    return html`
      <div class="canvas"></div>
      <div class="sheet" ?hidden=${!this.drawing} @pointerdown=${this.pressed} @pointermove=${this.dragged}
        @pointerup=${this.dragged}></div>
      <div class="tools">
        <button type="button" aria-pressed=${this.drawing} @click=${this.toggleDrawing}>
          ${this.drawing ? "Drag across the map" : "Draw a box"}
        </button>
        <button type="button" @click=${this.useView}>Use this view</button>
      </div>`;
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    // A dialog moves its content by removing and adding it again.
    setTimeout(() => {
      if (this.isConnected) return;
      this.map?.remove();
      this.map = undefined;
    });
  }

  protected override updated(changed: PropertyValues) {
    this.map ??= this.create();
    void this.styled.then(() => {
      if (changed.has("place") && this.place) this.showPlace(this.place);
      if (changed.has("box")) {
        this.showBox(this.box?.sides);
        if (this.box) this.map?.fitBounds(this.box.sides, { padding: 56, maxZoom: 14, duration: 0 });
      }
    });
  }

  private create() {
    const map = new MapLibreMap({
      container: this.querySelector(".canvas") as HTMLElement,
      style: worldStyle(),
      center: [0, 25],
      zoom: 0,
      maxZoom: 16,
      maxPitch: 0,
      dragRotate: false,
      renderWorldCopies: false,
      attributionControl: { compact: false },
      locale: { "Map.Title": "Map of the box to download" },
    });
    map.touchZoomRotate.disableRotation();
    map.keyboard.disableRotation();
    map.addControl(new NavigationControl({ showCompass: false }), "top-right");
    map.addControl(new ScaleControl(), "bottom-left");
    this.handles = [0, 1, 2, 3].map((index) => this.handle(index));
    this.styled = new Promise((resolve) => map.once("style.load", resolve));
    void this.styled.then(async () => {
      if (this.online) map.addControl(new OnlineMapControl(this.online, "place"), "top-right");
      const borders: Borders = await (await fetch(new URL("api/borders", document.baseURI))).json();
      this.fill("borders", borders);
      this.fill("names", namesOf(borders));
    });
    return map;
  }

  /** A corner to drag. The keyboard has the fields and "Use this view" in its place. */
  private handle(index: number) {
    const element = Object.assign(document.createElement("div"), { className: "box-corner", ariaHidden: "true" });
    const handle = new Marker({ element, draggable: true });
    const box = () => between(handle.getLngLat(), (this.handles[(index + 2) % 4] ?? handle).getLngLat());
    element.tabIndex = -1;
    handle.on("drag", () => this.outline(box()));
    handle.on("dragend", () => this.choose(box()));
    return handle;
  }

  private fill(source: string, data: GeoJSON) {
    void this.map?.getSource<GeoJSONSource>(source)?.setData(data);
  }

  private showPlace({ name, centre, outline }: NonNullable<BoxMap["place"]>) {
    this.fill("place", JSON.parse(outline) as Geometry);
    this.fill("place-name", {
      type: "Feature",
      properties: { name },
      geometry: { type: "Point", coordinates: centre },
    });
  }

  private outline(box?: Bounds) {
    const ring = box && corners(box);
    this.fill("box", ring ? { type: "Polygon", coordinates: [[...ring, ring[0]]] } : NOTHING);
  }

  private showBox(box?: Bounds) {
    this.outline(box);
    this.handles.forEach((handle, index) => {
      const corner = box && corners(box)[index];
      if (corner && this.map) handle.setLngLat(corner).addTo(this.map);
      else handle.remove();
    });
  }

  private choose(box: Bounds) {
    this.drawing = false;
    this.showBox(box);
    this.dispatchEvent(new CustomEvent("box-drawn", { detail: box }));
  }

  private toggleDrawing() {
    this.drawing = !this.drawing;
  }

  private useView() {
    const view = this.map?.getBounds();
    if (view) this.choose(between(view.getSouthWest(), view.getNorthEast()));
  }

  private pressed(event: PointerEvent) {
    this.start = event;
    (event.target as Element).setPointerCapture(event.pointerId);
  }

  private dragged(event: PointerEvent) {
    const { map, start } = this;
    const released = event.type === "pointerup";
    if (released) this.start = undefined;
    if (!map || !start || Math.hypot(event.x - start.x, event.y - start.y) < LEAST_PIXELS) return;
    const { left, top } = map.getCanvas().getBoundingClientRect();
    const at = ({ x, y }: PointerEvent) => map.unproject([x - left, y - top]);
    const box = between(at(start), at(event));
    if (released) this.choose(box);
    else this.outline(box);
  }
}
