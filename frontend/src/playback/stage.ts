import type { FeatureCollection } from "geojson";
import type { ExpressionSpecification, LayerSpecification, MapLibreMap } from "maplibre-gl";
import { keepLayers } from "../map/guest-layers";
import { byZoom, colour, rounded } from "../map/look";
import { STREET_ZOOM } from "../map/plan-layers";
import { Gauges, type Place } from "./gauges";

export type Scene = { tiles: string; places: Place[]; zones: FeatureCollection };

/** Darker and wider with the load, from so many tenths of the capacity on. */
export const LOAD_BANDS = [
  { tenths: 1, colour: "#3d9be0", pixels: 2.2, words: "under 50%" },
  { tenths: 5, colour: "#6a48c9", pixels: 3.6, words: "50 to 90%" },
  { tenths: 9, colour: "#5c0a3c", pixels: 5, words: "90% or more" },
];

export const LOADS = "loads";
const ZONES = "emptying";

/** The reversed corridors stay, as an orange bed under their traffic. */
function isReplaced({ id, source }: { id: string; source?: string }): boolean {
  if (source === "lanes") return !id.startsWith("reversed");
  return source === "pins" || id === "zones" || id === "corridor-arrows";
}

function loadPaint(interval: number) {
  const tenths = ["to-number", ["slice", ["get", "tenths"], interval, interval + 1], 0];
  const banded = (none: unknown, value: (band: (typeof LOAD_BANDS)[number]) => unknown) =>
    ["step", tenths, none, ...LOAD_BANDS.flatMap((band) => [band.tenths, value(band)])] as ExpressionSpecification;
  const width = (scale: number) => banded(0, (band) => band.pixels * scale);
  return {
    "line-color": banded("rgba(0, 0, 0, 0)", (band) => band.colour),
    "line-width": byZoom([10, width(0.8)], [15, width(1.4)], [18, width(3)]),
  };
}

/** What playback draws on the map. Only the paint changes with time; no data is fetched or sent again. */
export class Stage {
  private readonly gauges: Gauges;
  private readonly erase: () => void;
  private step = 0;
  private interval = 0;

  constructor(
    private readonly map: MapLibreMap,
    private readonly scene: Scene,
  ) {
    this.gauges = new Gauges(map, scene.places, LOADS);
    this.erase = keepLayers(map, {
      sources: () => ({
        [LOADS]: { type: "vector", tiles: [new URL(".", document.baseURI).href + scene.tiles], maxzoom: STREET_ZOOM },
        [ZONES]: { type: "geojson", data: scene.zones, promoteId: "place" },
      }),
      layers: () => this.layers(),
      hides: isReplaced,
      restored: () => this.fillZones(),
    });
  }

  get loaded(): boolean {
    return Boolean(this.map.getSource(LOADS)) && this.map.isSourceLoaded(LOADS);
  }

  show(step: number, interval: number) {
    if (step !== this.step) {
      this.step = step;
      this.gauges.show(step);
      this.fillZones();
    }
    if (interval !== this.interval) {
      this.interval = interval;
      if (!this.map.getLayer(LOADS)) return;
      const paint = loadPaint(interval);
      this.map.setPaintProperty(LOADS, "line-color", paint["line-color"]);
      this.map.setPaintProperty(LOADS, "line-width", paint["line-width"]);
    }
  }

  remove() {
    this.gauges.remove();
    this.erase();
  }

  private fillZones() {
    if (!this.map.getSource(ZONES)) return;
    this.scene.places.forEach(({ kind, people, full }, id) => {
      if (kind !== "zone") return;
      this.map.setFeatureState({ source: ZONES, id }, { share: (people[this.step] ?? 0) / (full || 1) });
    });
  }

  private layers(): LayerSpecification[] {
    return [
      {
        id: ZONES,
        type: "fill",
        source: ZONES,
        paint: { "fill-color": colour.zone, "fill-opacity": ["*", 0.4, ["number", ["feature-state", "share"], 0]] },
      },
      {
        id: LOADS,
        type: "line",
        source: LOADS,
        "source-layer": "loads",
        layout: { ...rounded, "line-sort-key": ["get", "vehicles"] },
        paint: loadPaint(this.interval),
      },
    ];
  }
}
