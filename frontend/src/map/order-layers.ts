import type { ExpressionSpecification, LayerSpecification, SymbolLayerSpecification } from "maplibre-gl";
import { byZoom, colour, font, halo, iconCaption, is, rounded, tints } from "./look";
import { STREET_ZOOM } from "./plan-layers";

// The marks come from io.clearway.web.map.OrderMarks.
const source = "plan";
const tint: ExpressionSpecification = ["to-color", ["at", ["get", "tint"], ["literal", tints]]];
const routes = { source, filter: is("kind", "sector-route"), maxzoom: STREET_ZOOM };

export const sectorAreaLayers: LayerSpecification[] = [
  {
    id: "sectors",
    type: "fill",
    source,
    filter: is("kind", "sector"),
    paint: { "fill-color": tint, "fill-opacity": byZoom([12, 0.2], [16, 0.1]) },
  },
  {
    id: "sector-edges",
    type: "line",
    source,
    filter: is("kind", "sector"),
    layout: rounded,
    paint: { "line-color": tint, "line-width": byZoom([10, 0.8], [16, 2]), "line-opacity": 0.7 },
  },
];

export const routeArrows: SymbolLayerSpecification["layout"] = {
  "symbol-placement": "line",
  "symbol-spacing": 40,
  "icon-image": "arrow",
  "icon-size": byZoom([9, 0.28], [15, 0.55]),
  "icon-ignore-placement": true,
};

/** Closer in, the lanes and their arrows show the way. */
export const sectorRouteLayers: LayerSpecification[] = [
  {
    id: "sector-route-edges",
    type: "line",
    ...routes,
    layout: rounded,
    paint: { "line-color": "#ffffff", "line-width": byZoom([9, 5], [15, 10]) },
  },
  {
    id: "sector-routes",
    type: "line",
    ...routes,
    layout: rounded,
    paint: { "line-color": tint, "line-width": byZoom([9, 3.6], [15, 8]) },
  },
  {
    id: "sector-route-arrows",
    type: "symbol",
    ...routes,
    layout: routeArrows,
  },
];

const crewSign = {
  ...iconCaption,
  "icon-ignore-placement": true,
  "icon-size": byZoom([10, 0.7], [15, 1]),
};

/** A city has dozens, so they lie under the scenario's pins and push no name away. */
export const crewLayers: LayerSpecification[] = [
  ["junction-crews", "crew", "Post"],
  ["splits", "split", "Split"],
].map(([id = "", kind = "", words = ""]) => ({
  id,
  type: "symbol",
  source,
  filter: is("kind", kind),
  layout: { ...crewSign, "icon-image": kind, "text-field": ["step", ["zoom"], "", 14.5, words] },
  paint: { "text-color": colour.ink, ...halo },
}));

const labels = { type: "symbol" as const, source, filter: is("kind", "sector-number") };

/** A name gives way where there is no room for it; a number never does. */
export const sectorNameLayer: LayerSpecification = {
  id: "sector-names",
  ...labels,
  layout: {
    "text-field": ["get", "name"],
    "text-font": font.bold,
    "text-size": 11,
    "text-max-width": 9,
    "text-variable-anchor": ["top", "bottom", "left", "right", "top-left", "top-right"],
    "text-radial-offset": 1.8,
  },
  paint: { "text-color": tint, ...halo, "text-halo-width": 2 },
};

export const sectorNumberLayer: LayerSpecification = {
  id: "sector-numbers",
  ...labels,
  layout: {
    "icon-image": ["concat", "sector-", ["to-string", ["get", "tint"]]],
    "icon-allow-overlap": true,
    "text-field": ["get", "label"],
    "text-font": font.bold,
    "text-size": 11.5,
    "text-allow-overlap": true,
  },
  paint: { "text-color": "#ffffff" },
};
