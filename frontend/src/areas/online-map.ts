import { html, LitElement, render } from "lit";
import type { IControl, MapLibreMap } from "maplibre-gl";
import type { PlanningMap } from "../map/planning-map";

export type OnlineMap = { tiles: string; name: string; attribution: string; deepestZoom: number };

const ID = "online";

/** Off until the planner switches it on; then on for every map, until the page is loaded again. */
let wanted = false;

// MapLibre takes an attribution as HTML.
function escaped(text: string): string {
  return Object.assign(document.createElement("span"), { textContent: text }).innerHTML;
}

/** A switch on the map that lays the online tiles under the layer `below`. Add it once the style has loaded. */
export class OnlineMapControl implements IControl {
  private readonly element = document.createElement("div");
  private map?: MapLibreMap;
  private on = wanted;
  private failing = false;

  constructor(
    private readonly online: OnlineMap,
    private readonly below: string,
  ) {}

  onAdd(map: MapLibreMap) {
    this.map = map;
    this.element.className = "maplibregl-ctrl maplibregl-ctrl-group online-switch";
    // The main map replaces its whole style on every change.
    map.on("styledata", () => this.apply());
    map.on("error", (event) => {
      if ("sourceId" in event && event.sourceId === ID) this.setFailing(true);
      // With a listener, MapLibre no longer logs errors itself.
      else console.error(event.error);
    });
    map.on("sourcedata", (event) => {
      if (event.sourceId === ID && event.tile?.state === "loaded") this.setFailing(false);
    });
    this.apply();
    this.draw();
    return this.element;
  }

  onRemove() {
    this.element.remove();
    this.map = undefined;
  }

  private apply() {
    const map = this.map;
    if (!map || this.on === Boolean(map.getLayer(ID))) return;
    if (this.on) {
      const { tiles, attribution, deepestZoom: maxzoom } = this.online;
      map.addSource(ID, { type: "raster", tiles: [tiles], tileSize: 256, maxzoom, attribution: escaped(attribution) });
      map.addLayer({ id: ID, type: "raster", source: ID, paint: { "raster-fade-duration": 0 } }, this.below);
    } else {
      map.removeLayer(ID).removeSource(ID);
    }
  }

  private setFailing(failing: boolean) {
    if (failing === this.failing) return;
    this.failing = failing;
    this.draw();
  }

  private readonly switched = () => {
    this.on = !this.on;
    wanted = this.on;
    this.setFailing(false);
    this.apply();
  };

  private draw() {
    const content = html`
      <label><input type="checkbox" .checked=${this.on} @change=${this.switched} />${this.online.name}</label>
      <div role="status">${this.failing ? "It cannot be loaded. Check the internet connection." : ""}</div>`;
    render(content, this.element);
  }
}

/** The browser's half of io.clearway.web.areas.OnlineMap: gives the main map beside it the switch. */
export class OnlineMapSwitch extends LitElement {
  static override properties = { online: {} };

  online?: OnlineMap;

  protected override async firstUpdated() {
    await customElements.whenDefined("clearway-map");
    const map = await this.parentElement?.querySelector<PlanningMap>("clearway-map")?.ready;
    if (map && this.online) map.addControl(new OnlineMapControl(this.online, "road-edges"), "top-right");
  }
}
