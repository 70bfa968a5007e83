import type { ExpressionSpecification, LayerSpecification } from "maplibre-gl";
import { ARROW_PIXELS } from "./icons";
import { byZoom, colour, font, halo, iconCaption, is, rounded } from "./look";

/** From this zoom on, the plan's tiles hold every lane (PlanTiles.STREET_ZOOM). */
export const STREET_ZOOM = 15;

const lanes = { source: "lanes", "source-layer": "lanes" };
const overview = { ...lanes, maxzoom: STREET_ZOOM };
const street = { ...lanes, minzoom: STREET_ZOOM };

const LANE_PIXELS: [number, number][] = [
  [STREET_ZOOM, 4],
  [17, 10],
  [19, 24],
];

function inLanes(count: number | ExpressionSpecification): ExpressionSpecification {
  return byZoom(
    ...LANE_PIXELS.map(([zoom, pixels]): [number, ExpressionSpecification] => [zoom, ["*", pixels, count]]),
  );
}

const laneOffset = { "line-offset": inLanes(["get", "shift"]) };

// An expression cannot build an array, so each half-lane shift gets its own constant.
const arrowOffset = [
  "match",
  ["round", ["*", 2, ["get", "shift"]]],
  ...Array.from({ length: 41 }, (_, i) => i - 20).flatMap((halves) => [
    halves,
    ["literal", [0, (halves / 2) * ARROW_PIXELS]],
  ]),
  ["literal", [0, 0]],
] as unknown as ExpressionSpecification;

const load: ExpressionSpecification = ["interpolate", ["linear"], ["sqrt", ["get", "vehicles"]], 0, 0.3, 100, 1.6];
const side: ExpressionSpecification = ["case", [">", ["get", "shift"], 0], 1, ["<", ["get", "shift"], 0], -1, 0];

const overviewLayers: LayerSpecification[] = [
  {
    id: "free",
    type: "line",
    ...overview,
    filter: is("role", "free"),
    paint: {
      "line-color": colour.free,
      "line-width": byZoom([10, 0.8], [15, 1.4]),
      "line-offset": byZoom([10, ["*", 1.2, side]], [15, ["*", 3, side]]),
      "line-opacity": 0.85,
    },
  },
  {
    id: "evacuation",
    type: "line",
    ...overview,
    filter: is("role", "evacuation"),
    layout: rounded,
    paint: { "line-color": colour.evacuation, "line-width": byZoom([10, ["*", 1.6, load]], [15, ["*", 3.4, load]]) },
  },
  {
    id: "reversed-edge",
    type: "line",
    ...overview,
    filter: is("role", "reversed"),
    layout: rounded,
    paint: { "line-color": "#ffffff", "line-width": byZoom([9, 9], [15, 14]) },
  },
  {
    id: "reversed",
    type: "line",
    ...overview,
    filter: is("role", "reversed"),
    layout: rounded,
    paint: { "line-color": colour.reversed, "line-width": byZoom([9, 6.5], [15, 11]) },
  },
  {
    id: "emergency-edge",
    type: "line",
    source: "plan",
    maxzoom: STREET_ZOOM,
    filter: is("kind", "emergency"),
    layout: rounded,
    paint: { "line-color": "#ffffff", "line-width": 4.5, "line-offset": ["*", 6, ["get", "side"]] },
  },
  {
    id: "emergency",
    type: "line",
    source: "plan",
    maxzoom: STREET_ZOOM,
    filter: is("kind", "emergency"),
    layout: { "line-join": "round" },
    paint: {
      "line-color": colour.emergency,
      "line-width": 3,
      "line-dasharray": [2, 1.2],
      "line-offset": ["*", 6, ["get", "side"]],
    },
  },
  {
    id: "corridor-arrows",
    type: "symbol",
    source: "plan",
    maxzoom: STREET_ZOOM,
    filter: is("kind", "corridor"),
    layout: {
      "symbol-placement": "line",
      "symbol-spacing": 17,
      "icon-image": "arrow",
      "icon-size": byZoom([9, 0.4], [15, 0.65]),
      "icon-allow-overlap": true,
      "icon-ignore-placement": true,
    },
  },
];

const streetLayers: LayerSpecification[] = [
  {
    id: "lane-bed",
    type: "line",
    ...street,
    layout: rounded,
    paint: { "line-color": "#ffffff", "line-width": inLanes(1.2), ...laneOffset },
  },
  {
    id: "lane-free",
    type: "line",
    ...street,
    filter: is("role", "free"),
    layout: rounded,
    paint: { "line-color": colour.free, "line-width": inLanes(0.3), ...laneOffset },
  },
  {
    id: "lane-traffic",
    type: "line",
    ...street,
    filter: is("role", "evacuation", "reversed"),
    layout: { ...rounded, "line-sort-key": ["case", is("role", "reversed"), 1, 0] },
    paint: {
      "line-color": ["case", is("role", "reversed"), colour.reversed, colour.evacuation],
      "line-width": inLanes(["case", is("role", "reversed"), 0.92, 0.7]),
      ...laneOffset,
    },
  },
  {
    id: "lane-emergency",
    type: "line",
    ...street,
    filter: is("role", "emergency"),
    layout: { "line-join": "round" },
    paint: { "line-color": colour.emergency, "line-width": inLanes(0.7), "line-dasharray": [2, 1], ...laneOffset },
  },
  {
    id: "lane-arrows",
    type: "symbol",
    ...street,
    filter: is("role", "evacuation", "reversed"),
    layout: {
      "symbol-placement": "line",
      "symbol-spacing": 48,
      "icon-image": "arrow",
      "icon-size": inLanes(1 / ARROW_PIXELS),
      "icon-offset": arrowOffset,
      "icon-allow-overlap": true,
      "icon-ignore-placement": true,
    },
  },
];

export const laneLayers = [...overviewLayers, ...streetLayers];

export const planMarkLayers: LayerSpecification[] = [
  {
    id: "control-points",
    type: "symbol",
    source: "plan",
    minzoom: 13.5,
    filter: is("kind", "control"),
    layout: {
      ...iconCaption,
      "icon-image": ["get", "icon"],
      "text-field": ["step", ["zoom"], "", 15.5, ["get", "label"]],
    },
    paint: { "text-color": "#9c3f00", ...halo },
  },
  {
    id: "stranded",
    type: "symbol",
    source: "plan",
    filter: is("kind", "stranded"),
    layout: { ...iconCaption, "icon-image": "stranded", "text-field": ["get", "label"] },
    paint: { "text-color": colour.zone, ...halo },
  },
  {
    id: "corridor-numbers",
    type: "symbol",
    source: "plan",
    filter: is("kind", "number"),
    layout: {
      "icon-image": "number",
      // Off the line, because a short corridor would vanish under its number. Text counts in ems.
      "icon-offset": [-18, -12],
      "text-offset": [-1.5, -1],
      "icon-allow-overlap": true,
      "text-field": ["get", "label"],
      "text-font": font.bold,
      "text-size": 12,
      "text-allow-overlap": true,
    },
    paint: { "text-color": "#ffffff" },
  },
];
