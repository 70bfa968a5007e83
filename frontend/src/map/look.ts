import type { ExpressionSpecification } from "maplibre-gl";

/** The plan's colours. styles/base.css gives the panels the same ones. */
export const colour = {
  reversed: "#f0680f",
  emergency: "#1663d6",
  free: "#1f9d55",
  evacuation: "#44516b",
  zone: "#c92a3e",
  inactive: "#6b7586",
  safe: "#0b7a6b",
  rule: "#7a3fc4",
  edit: "#a3236f",
  bus: "#8a4b08",
  people: "#d6bd9c",
  ink: "#17233b",
  highlight: "#ffd83d",
};

/** For sectors. Each is dark enough for white figures, and none is a lane's colour. */
export const tints = ["#7444b8", "#0e7490", "#b0307c", "#85650a", "#3f51a8", "#55701a"];

// With no glyph server MapLibre draws text in the page's fonts, and takes the weight from the first name.
export const font = {
  regular: ["Inter Variable"],
  bold: ["Clearway Semibold", "Inter Variable"],
};

type Amount = number | ExpressionSpecification;

/** Grows smoothly through the given [zoom, value] stops. */
export function byZoom(...stops: [number, Amount][]): ExpressionSpecification {
  return ["interpolate", ["exponential", 1.5], ["zoom"], ...stops.flat()] as ExpressionSpecification;
}

export function is(property: string, ...values: string[]): ExpressionSpecification {
  return ["in", ["get", property], ["literal", values]];
}

/** A small caption under an icon. Where there is no room, the icon stays and the caption goes. */
export const iconCaption = {
  "text-font": font.bold,
  "text-size": 11,
  "text-anchor": "top" as const,
  "text-offset": [0, 1.1] as [number, number],
  "text-optional": true,
  "icon-allow-overlap": true,
};

export const halo = { "text-halo-color": "#ffffff", "text-halo-width": 1.5 };
export const rounded = { "line-cap": "round", "line-join": "round" } as const;
