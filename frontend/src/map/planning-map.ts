import type { GeoJSON, Position } from "geojson";
import { html, LitElement, type PropertyValues } from "lit";
import {
  type LngLat,
  type MapGeoJSONFeature,
  MapLibreMap,
  type MapMouseEvent,
  NavigationControl,
  type Point,
  ScaleControl,
  setWorkerUrl,
} from "maplibre-gl";
import { addCrosshair } from "./crosshair";
import { FLAT_MAP, keepNorthUp } from "./flat-map";
import type { HazardContent } from "./hazard-layers";
import { supplyIcons } from "./icons";
import { legend } from "./legend";
import { type AreaContent, type Bounds, mapStyle, type PlanContent, type ScenarioContent } from "./map-style";
import { allowPinDragging } from "./pin-dragging";
import { type Drawing, Sketch } from "./sketch";

setWorkerUrl(new URL("map-worker.js", import.meta.url).href);

type Camera = { bounds: Bounds; animate: boolean };

const ROADS = ["roads", "shut"];
const PICK_PIXELS = 6;
const PHONE_PIXELS = 400;
/** From afar the base map merges segments, so a click on a road first zooms in to where it does not. */
const SEGMENT_ZOOM = 14;
const LANE_LAYERS = ["reversed", "lane-bed", "evacuation", "free"];
/** The layers of numbers, and the event that a click on one sends. */
const NUMBERS: Record<string, string> = { "corridor-numbers": "corridor-picked", "sector-numbers": "sector-picked" };
const MARKS = [...Object.keys(NUMBERS), "pins", "zone-names", "inactive-zone-names"];
const METRES_PER_MILE = 1609.344;

/** The browser's half of io.clearway.web.map.PlanningMap, which sets the properties and hears the events. */
export class PlanningMap extends LitElement {
  static override properties = {
    area: {},
    scenario: {},
    population: {},
    hazard: {},
    plan: {},
    highlight: {},
    camera: {},
    drawing: {},
    picking: {},
    editable: {},
    numbering: {},
    showsShutRoads: { state: true },
  };

  area?: AreaContent;
  scenario?: ScenarioContent;
  population?: GeoJSON | null;
  hazard?: HazardContent | null;
  plan?: PlanContent | null;
  highlight?: GeoJSON;
  camera?: Camera;
  drawing?: Drawing | null;
  picking?: { picked: number[] } | null;
  editable?: boolean;
  numbering = 0;
  private showsShutRoads = false;

  map?: MapLibreMap;
  private announce: (map: MapLibreMap) => void = () => {};
  /** For elements that add layers of their own: the map, once its style has loaded. */
  readonly ready = new Promise<MapLibreMap>((resolve) => {
    this.announce = resolve;
  });
  private styled: Promise<unknown> = Promise.resolve();
  private sketch?: Sketch;
  private readonly scale = new ScaleControl();

  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    const key = legend(
      this.plan,
      Boolean(this.population),
      this.scenario?.roles ?? [],
      this.showsShutRoads,
      this.hazard,
    );
    return html`<div class="canvas"></div>${key}`;
  }

  override connectedCallback() {
    super.connectedCallback();
    // In the capture phase, because a button that has just been disabled swallows keys.
    document.addEventListener("keydown", this.keyPressed, true);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener("keydown", this.keyPressed, true);
    // Vaadin moves elements by removing and adding them again.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.map?.remove();
      this.map = undefined;
    });
  }

  protected override updated(changed: PropertyValues) {
    const legendOnly = changed.size === 1 && changed.has("showsShutRoads");
    if (!this.area || legendOnly) return;
    if (!this.map) this.create(this.area);
    if (this.camera && changed.has("camera")) this.moveTo(this.camera);
    void this.styled.then(() => this.apply(changed));
  }

  private moveTo({ bounds, animate }: Camera) {
    // A panel may have opened in the same update.
    this.map?.resize();
    const small = Math.min(this.clientWidth, this.clientHeight) < PHONE_PIXELS;
    const padding = small ? { top: 24, right: 44, bottom: 40, left: 44 } : { top: 48, right: 44, bottom: 88, left: 44 };
    this.map?.fitBounds(bounds, { padding, maxZoom: 16.2, duration: animate ? 900 : 0 });
  }

  private currentStyle(area: AreaContent) {
    return mapStyle(
      area,
      this.scenario,
      this.population ?? undefined,
      this.plan ?? undefined,
      this.highlight,
      this.hazard,
      this.picking?.picked,
    );
  }

  private create(area: AreaContent) {
    const map = new MapLibreMap({
      container: this.querySelector(".canvas") as HTMLElement,
      style: this.currentStyle(area),
      attributionControl: { compact: false },
      ...FLAT_MAP,
      fadeDuration: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 300,
    });
    keepNorthUp(map);
    map.addControl(new NavigationControl({ showCompass: false }), "top-right");
    map.addControl(this.scale, "bottom-right");
    supplyIcons(map);
    map.on("click", ({ lngLat }) => this.clicked(lngLat));
    addCrosshair(
      map,
      (place) => this.sketch?.aim(place.toArray()),
      (place) => this.clicked(place),
    );
    allowPinDragging(
      map,
      (point) => this.movablePin(point),
      (pin, position) => this.tell("feature-moved", { ...pin, position }),
    );
    map.on("mousemove", (event) => this.hovered(event));
    map.on("idle", () => {
      this.showsShutRoads = map.queryRenderedFeatures({ layers: ["shut"] }).length > 0;
    });
    this.styled = new Promise((resolve) => map.once("style.load", resolve));
    void this.styled.then(() => this.announce(map));
    this.map = map;
  }

  private apply(changed: PropertyValues) {
    const map = this.map;
    if (!map || !this.area) return;
    map.setStyle(this.currentStyle(this.area), { validate: false });
    this.scale.setUnit(this.scenario?.miles ? "imperial" : "metric");
    if (!changed.has("drawing")) return;

    this.sketch?.stop();
    const drawing = this.drawing;
    this.sketch = drawing
      ? new Sketch(
          map,
          drawing,
          (paths) => this.drawn(paths),
          (metres) => this.measure(metres),
        )
      : undefined;
    map.getCanvas().style.cursor = drawing && !drawing.paths ? "crosshair" : "";
    this.toggleAttribute("data-drawing", Boolean(drawing));
  }

  finishDrawing() {
    this.sketch?.finish();
  }

  private measure(metres: number) {
    return this.scenario?.miles ? `${(metres / METRES_PER_MILE).toFixed(2)} mi` : `${(metres / 1000).toFixed(2)} km`;
  }

  private movablePin(point: Point) {
    const pin = this.drawing || this.picking || !this.editable ? undefined : this.near(point, "pins");
    return pin?.properties.movable ? { index: pin.properties.index, numbering: this.numbering } : undefined;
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

  /** Where zones overlap, the smallest, which could be clicked nowhere else. */
  private zoneAt(point: Point): MapGeoJSONFeature | undefined {
    if (!this.map?.getLayer("pickable-zones")) return undefined;
    const zones = this.map.queryRenderedFeatures(point, { layers: ["pickable-zones"] });
    return zones.sort((one, other) => one.properties.size - other.properties.size)[0];
  }

  private hovered({ point, target }: MapMouseEvent) {
    if (this.drawing || target.isMoving()) return;
    const pickable = this.picking ? this.zoneAt(point) : this.near(point, ...MARKS, "reversed", "lane-bed", ...ROADS);
    target.getCanvas().style.cursor =
      this.editable && pickable?.properties.movable ? "move" : pickable ? "pointer" : "";
  }

  private clicked(lngLat: LngLat) {
    this.sketch?.add(lngLat.toArray());
    if (this.drawing || !this.map) return;

    const point = this.map.project(lngLat);
    if (this.picking) {
      const zone = this.zoneAt(point);
      if (zone) this.tell("zone-toggled", { index: zone.properties.index, numbering: this.numbering });
      return;
    }
    const mark = this.near(point, ...MARKS);
    const picked = mark && NUMBERS[mark.layer.id];
    if (picked) {
      this.tell(picked, { id: Number(mark.properties.label) });
    } else if (mark) {
      this.tell("feature-picked", { index: mark.properties.index, numbering: this.numbering });
    } else {
      const use = this.near(point, ...LANE_LAYERS)?.properties.use ?? -1;
      const road = this.near(point, ...ROADS);
      const segment = road?.properties.id ?? -1;
      if (road && use < 0 && segment < 0) this.map?.easeTo({ center: lngLat, zoom: SEGMENT_ZOOM });
      this.tell("road-picked", { use, segment });
    }
  }

  private drawn(paths: Position[][]) {
    const [lon = 0, lat = 0] = paths[0]?.[0] ?? [];
    const point = this.drawing?.shape === "point" ? this.map?.project([lon, lat]) : undefined;
    const { name, ref } = (point && this.near(point, "sites", "roads")?.properties) ?? {};
    this.tell("drawn", { paths, name: name || ref || "" });
  }

  private readonly keyPressed = (event: KeyboardEvent) => {
    const target = event.target as Element;
    // A text field and a dialog have their own use for these keys.
    if (
      target.matches("input, textarea") ||
      document.querySelector(":is(vaadin-dialog-overlay, vaadin-confirm-dialog-overlay)[opened]")
    )
      return;
    const letter = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (this.sketch) {
      if (event.key === "Escape") this.tell("drawing-cancelled", {});
      else if (event.key === "Enter" && this.contains(target)) this.sketch.finish();
      else if (event.key === "Backspace" || letter === "z") this.sketch.takeBack();
      else return;
    } else if (letter === "z" || letter === "y") {
      this.tell(letter === "y" || event.shiftKey ? "redo" : "undo", {});
    } else {
      return;
    }
    event.preventDefault();
  };

  private tell(type: string, detail: object) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
