import type { ExpressionSpecification, LayerSpecification } from "maplibre-gl";
import { byZoom, colour, font, halo, is, rounded } from "./look";

const source = "shapes";

/** A dot for each point or cell, whose area grows with its `share` of the fullest one's people. */
export const populationLayer: LayerSpecification = {
  id: "population",
  type: "circle",
  source: "population",
  paint: {
    "circle-color": colour.people,
    "circle-radius": byZoom(
      [9, ["+", 0.5, ["*", 1.5, ["sqrt", ["get", "share"]]]]],
      [15, ["+", 2, ["*", 14, ["sqrt", ["get", "share"]]]]],
    ),
  },
};

/** Zones, and the glow under whatever was last picked. They lie beneath the plan's lanes. */
export const underLayers: LayerSpecification[] = [
  {
    id: "inactive-zone-edges",
    type: "line",
    source,
    filter: is("role", "inactive-zone"),
    paint: { "line-color": colour.inactive, "line-width": 1, "line-opacity": 0.4, "line-dasharray": [3, 2] },
  },
  {
    id: "zones",
    type: "fill",
    source,
    filter: is("role", "zone"),
    paint: { "fill-color": colour.zone, "fill-opacity": byZoom([12, 0.12], [16, 0.05]) },
  },
  {
    id: "zone-edges",
    type: "line",
    source,
    filter: is("role", "zone"),
    layout: rounded,
    paint: { "line-color": colour.zone, "line-width": 1.6, "line-opacity": 0.85 },
  },
  {
    id: "highlight",
    type: "line",
    source: "highlight",
    layout: rounded,
    paint: {
      "line-color": colour.highlight,
      "line-width": byZoom([10, 15], [15, 28], [17, 64], [19, 150]),
      "line-opacity": 0.8,
    },
  },
  {
    id: "highlight-points",
    type: "circle",
    source: "highlight",
    filter: ["==", ["geometry-type"], "Point"],
    paint: { "circle-color": colour.highlight, "circle-radius": 24, "circle-opacity": 0.8 },
  },
  {
    id: "drawn-sectors",
    type: "line",
    source,
    filter: is("role", "sector"),
    paint: { "line-color": colour.rule, "line-width": 2, "line-dasharray": [3, 1.5] },
  },
  {
    id: "drawn-routes",
    type: "line",
    source,
    filter: is("role", "route"),
    layout: rounded,
    paint: { "line-color": colour.rule, "line-width": 16, "line-opacity": 0.55 },
  },
  {
    id: "drawn-route-arrows",
    type: "symbol",
    source,
    filter: is("role", "route"),
    layout: {
      "symbol-placement": "line",
      "symbol-spacing": 50,
      "icon-image": "arrow",
      "icon-allow-overlap": true,
      "icon-ignore-placement": true,
    },
  },
  {
    id: "rules",
    type: "line",
    source,
    filter: is("role", "reversal"),
    paint: { "line-color": colour.rule, "line-width": 2, "line-gap-width": 14, "line-dasharray": [1, 1.5] },
  },
];

/** While zones are picked: the first layer covers every zone, to be clicked, and tints the picked. */
export function pickingLayers(picked: number[]): LayerSpecification[] {
  const isPicked: ExpressionSpecification = ["in", ["get", "index"], ["literal", picked]];
  return [
    {
      id: "pickable-zones",
      type: "fill",
      source,
      filter: is("role", "zone", "inactive-zone"),
      paint: { "fill-color": colour.highlight, "fill-opacity": ["case", isPicked, 0.45, 0] },
    },
    {
      id: "picked-zones",
      type: "line",
      source,
      filter: isPicked,
      layout: rounded,
      paint: { "line-color": colour.ink, "line-width": 2.5 },
    },
  ];
}

export const closureLayers: LayerSpecification[] = [
  {
    id: "road-edits",
    type: "line",
    source,
    filter: is("role", "road-edit", "road-closed"),
    paint: {
      "line-color": ["case", is("role", "road-closed"), colour.ink, colour.edit],
      "line-width": 2.5,
      "line-gap-width": byZoom([10, 3], [15, 14], [19, 90]),
    },
  },
  {
    id: "developments",
    type: "fill",
    source,
    filter: is("role", "development"),
    paint: { "fill-color": colour.edit, "fill-opacity": 0.2 },
  },
  {
    id: "proposals",
    type: "line",
    source,
    filter: is("role", "proposed-road", "development"),
    paint: {
      "line-color": colour.edit,
      "line-width": ["case", is("role", "development"), 2, 4],
      "line-dasharray": [2, 1],
    },
  },
  {
    id: "closures",
    type: "fill",
    source,
    filter: ["all", is("role", "closure"), ["==", ["geometry-type"], "Polygon"]],
    paint: { "fill-color": colour.ink, "fill-opacity": 0.22 },
  },
  {
    id: "closure-edges",
    type: "line",
    source,
    filter: is("role", "closure"),
    paint: { "line-color": colour.ink, "line-width": 2.5, "line-dasharray": [1, 0.7] },
  },
];

export const inactiveZoneNameLayer: LayerSpecification = {
  id: "inactive-zone-names",
  type: "symbol",
  source: "pins",
  filter: is("role", "inactive-zone"),
  layout: { "text-field": ["get", "name"], "text-font": font.regular, "text-size": 11, "text-padding": 12 },
  paint: { "text-color": colour.inactive, ...halo },
};

export const pinLayers: LayerSpecification[] = [
  {
    id: "zone-names",
    type: "symbol",
    source: "pins",
    filter: is("role", "zone"),
    layout: {
      "text-field": ["format", ["get", "name"], {}, "\n", {}, ["get", "detail"], { "font-scale": 0.82 }],
      "text-font": font.bold,
      "text-size": 13.5,
      "text-variable-anchor": ["center", "top", "bottom", "left", "right"],
      // Far enough to clear a sector's number.
      "text-radial-offset": 1.7,
    },
    paint: { "text-color": "#a31b2d", ...halo, "text-halo-width": 2.2 },
  },
  {
    id: "pins",
    type: "symbol",
    source: "pins",
    filter: ["!", is("role", "zone", "inactive-zone")],
    layout: {
      "icon-image": ["get", "role"],
      "icon-allow-overlap": true,
      "text-field": ["case", is("role", "shelter", "exit", "station", "facility", "depot"), ["get", "name"], ""],
      "text-font": font.bold,
      "text-size": 11.5,
      "text-variable-anchor": ["top", "bottom", "left", "right"],
      "text-radial-offset": 1.4,
      "text-optional": true,
    },
    paint: { "text-color": colour.ink, ...halo, "text-halo-width": 2 },
  },
];
