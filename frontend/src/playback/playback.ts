import { html, LitElement, nothing } from "lit";
import type { Subscription } from "maplibre-gl";
import { clock, count, stepsBy } from "../chart/figures";
import { mapUnder } from "../map/guest-layers";
import { LOAD_BANDS, LOADS, type Scene, Stage } from "./stage";

/** Element i of each list is the count after i steps. */
type Content = Scene & {
  stepMinutes: number;
  loadMinutes: number;
  stranded: number;
  yetToLeave: number[];
  onTheRoad: number[];
  safe: number[];
};

/** How many seconds the whole evacuation takes to play. */
const SPEEDS = { Slow: 90, Normal: 30, Fast: 10 };
const [PLAY, PAUSE] = ["M6 3l12 7l-12 7z", "M5 3h4v14H5zM11 3h4v14h-4z"];

/** The browser's half of io.clearway.web.playback.Playback: the clock and its controls. */
export class Playback extends LitElement {
  static override properties = {
    content: {},
    minute: { state: true },
    playing: { state: true },
    roads: { state: true },
  };

  content?: Content;
  private minute = 0;
  private playing = false;
  private roads: "loading" | "shown" | "failed" = "loading";
  private seconds = SPEEDS.Normal;
  private stage?: Stage;
  private subscriptions: Subscription[] = [];
  private frame = 0;

  protected override createRenderRoot() {
    return this;
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.pause();
    for (const subscription of this.subscriptions) subscription.unsubscribe();
    this.stage?.remove();
    this.stage = undefined;
  }

  protected override async firstUpdated() {
    const map = await mapUnder(this);
    if (!this.isConnected || !this.content) return;
    this.stage = new Stage(map, this.content);
    this.subscriptions = [
      map.on("render", () => {
        if (this.roads === "loading" && this.stage?.loaded) this.roads = "shown";
      }),
      map.on("error", (event) => {
        if ("sourceId" in event && event.sourceId === LOADS) this.roads = "failed";
        console.error(event.error);
      }),
    ];
    this.querySelector("input")?.focus();
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) this.play();
  }

  protected override updated() {
    if (this.content) this.stage?.show(this.step, stepsBy(this.content.loadMinutes, this.shownMinute));
  }

  private get end(): number {
    return this.content ? Math.ceil((this.content.safe.length - 1) * this.content.stepMinutes - 1e-9) : 0;
  }

  /** The clock shows whole minutes, and all that is shown belongs to that minute. */
  private get shownMinute(): number {
    return Math.floor(this.minute);
  }

  private get step(): number {
    const { content } = this;
    return content ? Math.min(content.safe.length - 1, stepsBy(content.stepMinutes, this.shownMinute)) : 0;
  }

  protected override render() {
    if (!this.content) return nothing;
    const { yetToLeave, onTheRoad, safe, stranded } = this.content;
    const now = (people: number[]) => count.format(people[this.step] ?? 0);
    return html`<section aria-label="Playback" @keydown=${this.keyPressed}>
      <div class="row">
        <button class="play" aria-label=${this.playing ? "Pause" : "Play"} @click=${this.toggle}>
          <svg viewBox="0 0 20 20" aria-hidden="true"><path d=${this.playing ? PAUSE : PLAY} /></svg>
        </button>
        <b class="clock" title="Hours and minutes since the first order">${clock(this.shownMinute)}</b>
        <input type="range" min="0" max=${this.end} .value=${String(this.shownMinute)} @input=${this.slid}
          aria-label="Time since the first order" aria-valuetext="${clock(this.shownMinute)}, ${now(safe)} safe" />
        <span class="muted">${clock(this.end)}</span>
        <select aria-label="Speed" @change=${this.speedChosen}>
          ${Object.entries(SPEEDS).map(
            ([name, seconds]) => html`<option value=${seconds} ?selected=${seconds === this.seconds}>${name}</option>`,
          )}
        </select>
        <button class="close" aria-label="Close playback" title="Close playback" @click=${this.close}>×</button>
      </div>
      <div class="counts">
        <span><b>${now(yetToLeave)}</b> yet to leave${stranded > 0 ? ` (${count.format(stranded)} stranded)` : ""}</span>
        <span><b>${now(onTheRoad)}</b> on the road</span>
        <span><b>${now(safe)}</b> safe</span>
      </div>
      <div class="bands">${this.roadKey()}</div>
    </section>`;
  }

  private roadKey() {
    if (this.roads === "loading") return html`<span role="status">Loading the traffic…</span>`;
    if (this.roads === "failed") {
      return html`<span role="alert">Some traffic could not be loaded, so roads may look emptier than they are.
        Close playback and open it again.</span>`;
    }
    return html`<span>Load on the lanes in use:</span>${LOAD_BANDS.map(
      ({ colour, pixels, words }) => html`<span><i style="border-top: ${pixels}px solid ${colour}"></i>${words}</span>`,
    )}`;
  }

  private play() {
    this.pause();
    if (this.minute >= this.end) this.minute = 0;
    this.playing = true;
    let last: number | undefined;
    const advance = (time: number) => {
      // A tab in the background gets no frames, and should not jump ahead when it returns.
      const elapsed = this.roads === "loading" ? 0 : Math.min(0.5, (time - (last ?? time)) / 1000);
      last = time;
      this.minute = Math.min(this.end, this.minute + (elapsed * this.end) / this.seconds);
      this.playing = this.minute < this.end;
      if (this.playing) this.frame = requestAnimationFrame(advance);
    };
    this.frame = requestAnimationFrame(advance);
  }

  private pause() {
    cancelAnimationFrame(this.frame);
    this.playing = false;
  }

  private toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  private slid(event: Event) {
    this.pause();
    this.minute = (event.target as HTMLInputElement).valueAsNumber;
  }

  private speedChosen(event: Event) {
    this.seconds = Number((event.target as HTMLSelectElement).value);
  }

  private keyPressed(event: KeyboardEvent) {
    if (event.key === "Escape") this.close();
    if (event.key === " " && event.target instanceof HTMLInputElement) {
      event.preventDefault();
      this.toggle();
    }
  }

  private close() {
    this.dispatchEvent(new CustomEvent("playback-closed"));
  }
}
