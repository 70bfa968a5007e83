import "@fontsource-variable/inter/index.css";
import "maplibre-gl/dist/maplibre-gl.css";
import "./styles/areas.css";
import "./styles/base.css";
import "./styles/editor.css";
import "./styles/files.css";
import "./styles/map.css";
import "./styles/result.css";
import "./styles/top-bar.css";
import "./styles/understanding.css";
import "./areas";
import "./understanding";
import { CurvesChart } from "./chart/curves-chart";
import { PlanningMap } from "./map/planning-map";

customElements.define("clearway-map", PlanningMap);
customElements.define("clearway-curves", CurvesChart);
