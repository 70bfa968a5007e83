import type { LngLat, MapLibreMap } from "maplibre-gl";

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The pixels that an arrow key moves: a few, or with Shift many. */
export function arrowStep({ key, shiftKey, altKey, metaKey }: KeyboardEvent): [number, number] | undefined {
  const arrow = altKey || metaKey ? undefined : ARROWS[key];
  const pixels = shiftKey ? 100 : 10;
  return arrow && [arrow[0] * pixels, arrow[1] * pixels];
}

/** The keyboard's pointer: the arrows slide the map under a cross in its middle, and Space clicks there. */
export function addCrosshair(map: MapLibreMap, aimed: (place: LngLat) => void, clicked: (place: LngLat) => void) {
  const canvas = map.getCanvas();
  const cross = document.createElement("div");
  cross.className = "crosshair";
  canvas.after(cross);
  canvas.setAttribute("aria-label", "Map. Arrow keys move it, plus and minus zoom, Space clicks its middle.");
  canvas.addEventListener("keydown", (event) => {
    const step = arrowStep(event);
    if (step) {
      map.panBy(step, { animate: false });
      aimed(map.getCenter());
    } else if (event.key === " ") {
      clicked(map.getCenter());
    } else {
      return;
    }
    cross.classList.add("in-use");
    event.preventDefault();
    event.stopPropagation();
  });
  canvas.addEventListener("pointerdown", () => cross.classList.remove("in-use"));
}
