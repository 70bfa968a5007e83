import { BoxMap } from "./box-map";
import { OnlineMapSwitch } from "./online-map";

customElements.define("clearway-box-map", BoxMap);
customElements.define("clearway-online-map", OnlineMapSwitch);
