import type { Position } from "geojson";
import { type MapLibreMap, type MapMouseEvent, type MapTouchEvent, Marker, type Point } from "maplibre-gl";

/** A hand that moves less than this meant to click. */
const LEAST_PIXELS = 6;

/** Lets the planner drag the marks that `pinAt` finds. A ring follows the pointer; the mark moves once it is saved. */
export function allowPinDragging<Pin>(
  map: MapLibreMap,
  pinAt: (point: Point) => Pin | undefined,
  moved: (pin: Pin, position: Position) => void,
) {
  const ring = document.createElement("i");
  ring.className = "dragged-pin";
  const ghost = new Marker({ element: ring });
  let drag: { pin: Pin; from: Point; to?: Position } | undefined;

  const start = (event: MapMouseEvent | MapTouchEvent) => {
    const plain = "points" in event ? event.points.length === 1 : event.originalEvent.button === 0;
    const pin = plain ? pinAt(event.point) : undefined;
    drag = pin === undefined ? undefined : { pin, from: event.point };
    // Keeps the map from panning.
    if (drag) event.preventDefault();
  };
  const move = ({ point, lngLat }: MapMouseEvent | MapTouchEvent) => {
    if (!drag || (!drag.to && point.dist(drag.from) < LEAST_PIXELS)) return;
    ghost.setLngLat(lngLat);
    if (!drag.to) ghost.addTo(map);
    drag.to = lngLat.wrap().toArray();
  };
  const abandon = () => {
    drag = undefined;
    ghost.remove();
  };
  const drop = () => {
    if (drag?.to) moved(drag.pin, drag.to);
    abandon();
  };
  map.on("mousedown", start);
  map.on("touchstart", start);
  map.on("mousemove", move);
  map.on("touchmove", move);
  map.on("mouseup", drop);
  map.on("touchend", drop);
  map.on("touchcancel", abandon);
  map.getCanvasContainer().addEventListener("mouseleave", abandon);
}
