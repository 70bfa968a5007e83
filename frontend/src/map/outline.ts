import type { Position } from "geojson";

export type Shape = "point" | "line" | "polygon" | "circle" | "keyhole";

const METRES_PER_DEGREE = 111_195;

function eastScale([, latitude = 0]: Position): number {
  return METRES_PER_DEGREE * Math.cos((latitude * Math.PI) / 180);
}

/** The metres and the bearing in radians from the centre to a place. */
export function polar(centre: Position, [x = 0, y = 0]: Position): [metres: number, bearing: number] {
  const east = (x - (centre[0] ?? 0)) * eastScale(centre);
  const north = (y - (centre[1] ?? 0)) * METRES_PER_DEGREE;
  return [Math.hypot(east, north), Math.atan2(east, north)];
}

function arc(centre: Position, metres: number, from: number, to: number): Position[] {
  const [x = 0, y = 0] = centre;
  return Array.from({ length: 49 }, (_, step) => {
    const bearing = from + ((to - from) * step) / 48;
    return [x + (metres * Math.sin(bearing)) / eastScale(centre), y + (metres * Math.cos(bearing)) / METRES_PER_DEGREE];
  });
}

/** A preview of the circle or keyhole with these handles. The server's Keyhole makes the outline that is saved. */
export function roundOutline([centre, rim, tip]: Position[], sectorDegrees: number): Position[] {
  if (!centre || !rim) return [];
  const [ring] = polar(centre, rim);
  if (!tip) return arc(centre, ring, 0, 2 * Math.PI);
  const [reach, bearing] = polar(centre, tip);
  const half = (sectorDegrees * Math.PI) / 360;
  return [
    ...arc(centre, Math.max(ring, reach), bearing - half, bearing + half),
    ...arc(centre, ring, bearing + half, bearing - half + 2 * Math.PI),
  ];
}
