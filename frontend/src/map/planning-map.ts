import type { GeoJSON, Position } from "geojson";
import { html, LitElement, type PropertyValues } from "lit";
import {
  type MapGeoJSONFeature,
  MapLibreMap,
  type MapMouseEvent,
  NavigationControl,
  type Point,
  ScaleControl,
  setWorkerUrl,
} from "maplibre-gl";
import { startDrawing } from "./drawing";
import { supplyIcons } from "./icons";
import { legend } from "./legend";
import { type AreaContent, type Bounds, mapStyle, NOTHING, type PlanContent, type ScenarioContent } from "./map-style";

setWorkerUrl(new URL("map-worker.js", import.meta.url).href);

type Camera = { bounds: Bounds; animate: boolean };

const PICK_PIXELS = 6;
/** From afar the base map merges segments, so a click on a road first zooms in to where it does not. */
const SEGMENT_ZOOM = 14;
const LANE_LAYERS = ["reversed", "lane-bed", "evacuation", "free"];

/** The browser's half of io.clearway.web.map.PlanningMap, which sets the properties and hears the events. */
export class PlanningMap extends LitElement {
  static override properties = { area: {}, scenario: {}, plan: {}, highlight: {}, camera: {}, drawing: {} };

  area?: AreaContent;
  scenario?: ScenarioContent;
  plan?: PlanContent | null;
  highlight?: GeoJSON;
  camera?: Camera;
  drawing?: { shape: "point" | "line" | "polygon" } | null;

  map?: MapLibreMap;
  private announce: (map: MapLibreMap) => void = () => {};
  /** For elements that add layers of their own: the map, once its style has loaded. */
  readonly ready = new Promise<MapLibreMap>((resolve) => {
    this.announce = resolve;
  });
  private styled: Promise<unknown> = Promise.resolve();
  private stopDrawing?: () => void;

  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    return html`<div class="canvas"></div>${legend(Boolean(this.plan))}`;
  }

  override connectedCallback() {
    super.connectedCallback();
    document.addEventListener("keydown", this.keyPressed);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener("keydown", this.keyPressed);
    // Vaadin moves elements by removing and adding them again.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.map?.remove();
      this.map = undefined;
    });
  }

  protected override updated(changed: PropertyValues) {
    if (!this.area) return;
    if (!this.map) this.create(this.area);
    if (this.camera && changed.has("camera")) this.moveTo(this.camera);
    void this.styled.then(() => this.apply(changed));
  }

  private moveTo({ bounds, animate }: Camera) {
    // A panel may have opened in the same update.
    this.map?.resize();
    const padding = { top: 48, right: 44, bottom: 88, left: 44 };
    this.map?.fitBounds(bounds, { padding, maxZoom: 16.2, duration: animate ? 900 : 0 });
  }

  private currentStyle(area: AreaContent) {
    return mapStyle(area, this.scenario, this.plan ?? undefined, this.highlight ?? NOTHING);
  }

  private create(area: AreaContent) {
    const map = new MapLibreMap({
      container: this.querySelector(".canvas") as HTMLElement,
      style: this.currentStyle(area),
      attributionControl: { compact: false },
      minZoom: 4,
      maxZoom: 19,
      maxPitch: 0,
      dragRotate: false,
    });
    map.touchZoomRotate.disableRotation();
    map.keyboard.disableRotation();
    map.addControl(new NavigationControl({ showCompass: false }), "top-right");
    map.addControl(new ScaleControl(), "bottom-right");
    supplyIcons(map);
    map.on("click", (event) => this.clicked(event));
    map.on("mousemove", (event) => this.hovered(event));
    this.styled = new Promise((resolve) => map.once("style.load", resolve));
    void this.styled.then(() => this.announce(map));
    this.map = map;
  }

  private apply(changed: PropertyValues) {
    const map = this.map;
    if (!map || !this.area) return;
    // The drawing's own layers would not survive a change of style, so that waits until the drawing ends.
    if (this.stopDrawing && !changed.has("drawing")) return;
    this.stopDrawing?.();
    this.stopDrawing = undefined;
    map.setStyle(this.currentStyle(this.area), { validate: false });

    const shape = this.drawing?.shape;
    map.getCanvas().style.cursor = shape ? "crosshair" : "";
    if (shape === "line" || shape === "polygon") {
      this.stopDrawing = startDrawing(map, shape, (positions) => this.drawn(positions, ""));
    }
    this.dataset.drawing = shape ?? "";
  }

  private near({ x, y }: Point, ...layers: string[]): MapGeoJSONFeature | undefined {
    for (const reach of [1, PICK_PIXELS]) {
      for (const layer of layers.filter((id) => this.map?.getLayer(id))) {
        const box: [[number, number], [number, number]] = [
          [x - reach, y - reach],
          [x + reach, y + reach],
        ];
        const found = this.map?.queryRenderedFeatures(box, { layers: [layer] })[0];
        if (found) return found;
      }
    }
    return undefined;
  }

  private hovered({ point, target }: MapMouseEvent) {
    if (this.drawing || target.isMoving()) return;
    const pickable = this.near(point, "pins", "zone-names", "corridor-numbers", "reversed", "lane-bed", "roads");
    target.getCanvas().style.cursor = pickable ? "pointer" : "";
  }

  private clicked({ point, lngLat }: MapMouseEvent) {
    if (this.drawing?.shape === "point") {
      const { name, ref } = this.near(point, "sites", "roads")?.properties ?? {};
      this.drawn([lngLat.wrap().toArray()], name || ref || "");
    }
    if (this.drawing) return;

    const mark = this.near(point, "corridor-numbers", "pins", "zone-names");
    if (mark?.layer.id === "corridor-numbers") {
      this.tell("corridor-picked", { id: Number(mark.properties.label) });
    } else if (mark) {
      this.tell("feature-picked", { index: mark.properties.index });
    } else {
      const use = this.near(point, ...LANE_LAYERS)?.properties.use ?? -1;
      const road = this.near(point, "roads");
      const segment = road?.properties.id ?? -1;
      if (road && use < 0 && segment < 0) this.map?.easeTo({ center: lngLat, zoom: SEGMENT_ZOOM });
      this.tell("road-picked", { use, segment });
    }
  }

  private drawn(positions: Position[], name: string) {
    this.tell("drawn", { positions, name });
  }

  private readonly keyPressed = (event: KeyboardEvent) => {
    if (event.key === "Escape" && this.drawing) this.tell("drawing-cancelled", {});
  };

  private tell(type: string, detail: object) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
