import type { GeoJSON } from "geojson";
import type { GeoJSONSourceSpecification, LayerSpecification, StyleSpecification } from "maplibre-gl";
import { groundLayers, labelLayers } from "./base-layers";
import { type HazardContent, hazardEdgeLayer, hazardFillLayer, hazardTimeLayer } from "./hazard-layers";
import { crewLayers, sectorAreaLayers, sectorNameLayer, sectorNumberLayer, sectorRouteLayers } from "./order-layers";
import { laneLayers, planMarkLayers, STREET_ZOOM } from "./plan-layers";
import {
  closureLayers,
  inactiveZoneNameLayer,
  pickingLayers,
  pinLayers,
  populationLayer,
  underLayers,
} from "./scenario-layers";

export type Bounds = [west: number, south: number, east: number, north: number];
export type AreaContent = { tiles: string; fictional: boolean };
export type ScenarioContent = { shapes: GeoJSON; pins: GeoJSON; roles: string[]; miles: boolean };
export type PlanContent = { tiles: string; marks: GeoJSON; legend: string[] };

export const NOTHING: GeoJSON = { type: "FeatureCollection", features: [] };

const OSM_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors';

function geoJson(data: GeoJSON = NOTHING): GeoJSONSourceSpecification {
  return { type: "geojson", data };
}

// Joined by hand, because URL would escape the braces of {z}/{x}/{y}.
function absolute(path: string): string[] {
  return [new URL(".", document.baseURI).href + path];
}

/** A zone's red would muddy its sectors' tints. A zone that the plan lacks still has its outline. */
function untinted(zones: LayerSpecification): LayerSpecification {
  return { ...zones, paint: { ...zones.paint, "fill-opacity": 0.02 } } as LayerSpecification;
}

/** The hazard lies under all roads. Water is drawn again over it, translucent, so that both can be seen. */
function withScenario(ground: LayerSpecification, hazard: boolean): LayerSpecification[] {
  if (ground.id === "road-edges") return [populationLayer, ground];
  if (ground.id !== "water" || ground.type !== "fill") return [ground];
  const again = { ...ground, id: "water-over-hazard", paint: { ...ground.paint, "fill-opacity": 0.65 } };
  return [ground, hazardFillLayer, ...(hazard ? [again] : []), hazardEdgeLayer];
}

/** The whole map as a function of what is shown; MapLibre applies only the difference. */
export function mapStyle(
  area: AreaContent,
  scenario: ScenarioContent | undefined,
  population: GeoJSON | undefined,
  plan: PlanContent | undefined,
  highlight: GeoJSON | undefined,
  hazard: HazardContent | null | undefined,
  pickedZones?: number[],
): StyleSpecification {
  const attribution = area.fictional ? "Fictional town in OpenStreetMap's format" : OSM_CREDIT;
  return {
    version: 8,
    sources: {
      base: { type: "vector", tiles: absolute(area.tiles), maxzoom: 14, attribution },
      shapes: geoJson(scenario?.shapes),
      pins: geoJson(scenario?.pins),
      population: geoJson(population),
      highlight: geoJson(highlight),
      hazard: { ...geoJson(hazard?.shapes), promoteId: "area" },
      ...(plan && {
        lanes: { type: "vector", tiles: absolute(plan.tiles), maxzoom: STREET_ZOOM },
        plan: geoJson(plan.marks),
      }),
    },
    layers: [
      ...groundLayers.flatMap((layer) => withScenario(layer, Boolean(hazard))),
      ...(plan ? sectorAreaLayers : []),
      ...underLayers.map((layer) =>
        layer.id === "zones" && plan?.legend.includes("sector") ? untinted(layer) : layer,
      ),
      ...(plan
        ? laneLayers.flatMap((layer) => (layer.id === "reversed-edge" ? [...sectorRouteLayers, layer] : layer))
        : []),
      ...closureLayers,
      ...(pickedZones ? pickingLayers(pickedZones) : []),
      inactiveZoneNameLayer,
      ...labelLayers,
      hazardTimeLayer,
      ...(plan ? [...crewLayers, sectorNameLayer] : []),
      ...pinLayers,
      ...(plan ? [sectorNumberLayer, ...planMarkLayers] : []),
    ],
  };
}
