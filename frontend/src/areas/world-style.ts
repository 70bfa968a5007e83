import type { Feature, FeatureCollection, MultiPolygon, Polygon, Position } from "geojson";
import type { StyleSpecification } from "maplibre-gl";
import { colour, font, halo } from "../map/look";
import { type Bounds, NOTHING } from "../map/map-style";

export type Borders = FeatureCollection<Polygon | MultiPolygon, { id: string }>;

const COUNTRIES = new Intl.DisplayNames("en", { type: "region" });
const BOX = "#1d4f9c";

function extent(ring: Position[]): Bounds {
  const [across, up] = [ring.map((corner) => corner[0] ?? 0), ring.map((corner) => corner[1] ?? 0)];
  return [Math.min(...across), Math.min(...up), Math.max(...across), Math.max(...up)];
}

function size([west, south, east, north]: Bounds): number {
  return (east - west) * (north - south);
}

/** One label in the largest part of each country, and of each state by its code: "US-CA" is "CA". */
export function namesOf(borders: Borders): FeatureCollection {
  const drawn = borders.features.filter(({ geometry }) => geometry.coordinates.length > 0);
  const features = drawn.map(({ geometry, properties: { id } }): Feature => {
    const parts = geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
    const largest = parts.map((rings) => extent(rings[0] ?? [])).reduce((a, b) => (size(b) > size(a) ? b : a));
    const [west, south, east, north] = largest;
    const state = id.split("-")[1];
    return {
      type: "Feature",
      geometry: { type: "Point", coordinates: [(west + east) / 2, (south + north) / 2] },
      properties: { name: state ?? COUNTRIES.of(id), state: Boolean(state), size: size(largest) },
    };
  });
  return { type: "FeatureCollection", features };
}

/** Enough of the world to place a box with no internet. */
export function worldStyle(): StyleSpecification {
  const empty = { type: "geojson", data: NOTHING } as const;

  return {
    version: 8,
    sources: {
      borders: { ...empty, attribution: "Borders © OpenStreetMap contributors" },
      names: empty,
      place: empty,
      "place-name": empty,
      box: empty,
    },
    layers: [
      { id: "sea", type: "background", paint: { "background-color": "#b5d5e8" } },
      { id: "land", type: "fill", source: "borders", paint: { "fill-color": "#eef1e8" } },
      {
        id: "borders",
        type: "line",
        source: "borders",
        paint: { "line-color": ["case", ["in", "-", ["get", "id"]], "#c3c8c0", "#8d949f"], "line-width": 0.8 },
      },
      {
        id: "names",
        type: "symbol",
        source: "names",
        filter: [">=", ["zoom"], ["case", ["get", "state"], 3, [">", ["get", "size"], 150], 0, 2]],
        layout: {
          "text-field": ["get", "name"],
          "text-font": font.regular,
          "text-size": 11,
          "text-padding": 6,
          "symbol-sort-key": ["-", ["get", "size"]],
        },
        paint: { "text-color": "#4f5868", ...halo },
      },
      { id: "place", type: "line", source: "place", paint: { "line-color": colour.evacuation, "line-width": 1.5 } },
      { id: "box", type: "fill", source: "box", paint: { "fill-color": BOX, "fill-opacity": 0.1 } },
      { id: "box-edge", type: "line", source: "box", paint: { "line-color": BOX, "line-width": 2 } },
      {
        id: "place-name",
        type: "symbol",
        source: "place-name",
        layout: { "text-field": ["get", "name"], "text-font": font.bold, "text-size": 13 },
        paint: { "text-color": colour.ink, ...halo },
      },
    ],
  };
}
