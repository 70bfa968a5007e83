import type { Position } from "geojson";
import type { MapLibreMap } from "maplibre-gl";
import { TerraDraw, TerraDrawLineStringMode, TerraDrawPolygonMode } from "terra-draw";
import { TerraDrawMapLibreGLAdapter } from "terra-draw-maplibre-gl-adapter";

const INK = "#17233b";
const keyEvents = { cancel: null, finish: "Enter" };
const closingPoint = { closingPointColor: "#ffd83d", closingPointOutlineColor: INK, closingPointWidth: 6 } as const;

/** Lets the planner draw one polygon or line. Returns the function that ends the drawing. */
export function startDrawing(
  map: MapLibreMap,
  shape: "polygon" | "line",
  finished: (positions: Position[]) => void,
): () => void {
  const mode =
    shape === "polygon"
      ? new TerraDrawPolygonMode({
          keyEvents,
          pointerDistance: 14,
          showCoordinatePoints: true,
          styles: { fillColor: INK, fillOpacity: 0.12, outlineColor: INK, outlineWidth: 2, ...closingPoint },
        })
      : new TerraDrawLineStringMode({
          keyEvents,
          pointerDistance: 10,
          styles: { lineStringColor: INK, lineStringWidth: 3, ...closingPoint },
        });
  const draw = new TerraDraw({
    adapter: new TerraDrawMapLibreGLAdapter({ map, coordinatePrecision: 7 }),
    modes: [mode],
  });
  draw.on("finish", (id) => {
    const geometry = draw.getSnapshotFeature(id)?.geometry;
    if (geometry?.type === "Polygon") finished(geometry.coordinates[0] ?? []);
    if (geometry?.type === "LineString") finished(geometry.coordinates);
  });
  draw.start();
  draw.setMode(mode.mode);
  map.getCanvas().focus();
  return () => draw.stop();
}
