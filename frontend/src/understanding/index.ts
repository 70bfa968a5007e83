import { Overlay } from "./overlay";
import { Playback } from "./playback";

customElements.define("clearway-overlay", Overlay);
customElements.define("clearway-playback", Playback);
