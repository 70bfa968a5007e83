import { writeFileSync } from "node:fs";
import { build } from "esbuild";
import { notices } from "./licences.mjs";

await build({
  entryPoints: {
    clearway: "src/main.ts",
    link: "src/link.ts",
    "map-worker": "node_modules/maplibre-gl/dist/maplibre-gl-worker.mjs",
  },
  outdir: "../target/classes/META-INF/resources/app",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".woff2": "file" },
  logLevel: "warning",
});

writeFileSync("../target/classes/META-INF/resources/app/licences.txt", notices());
