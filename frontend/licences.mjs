import { readdirSync, readFileSync } from "node:fs";

const ALLOWED = ["Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "MIT", "OFL-1.1"];

/** The licence of each package that the bundle may hold. Throws if one offers none that Clearway can ship. */
export function notices() {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  return Object.entries(packages)
    .filter(([folder, { dev }]) => folder && !dev)
    .map(([folder, { version, license = "no licence" }]) => {
      const choices = license.replace(/^\((.*)\)$/, "$1").split(" OR ");
      if (!choices.some((choice) => ALLOWED.includes(choice))) {
        throw new Error(`${folder} is under ${license}. Clearway ships only ${ALLOWED.join(", ")}.`);
      }
      const texts = readdirSync(folder)
        .filter((name) => /^licen[cs]e/i.test(name))
        .map((name) => readFileSync(`${folder}/${name}`, "utf8").trim());
      return [`== ${folder.replace("node_modules/", "")} ${version} (${license})`, ...texts].join("\n\n");
    })
    .join("\n\n\n");
}
