import { html } from "lit";
import { type HazardContent, hazardLegend } from "./hazard-layers";
import type { PlanContent } from "./map-style";

const orders = [
  ["sector", "Sector"],
  ["sector-route", "A sector's route"],
  ["stream-split", "Split, with a crew"],
  ["crew", "Junction post"],
];

const lanes = [
  ["reversed", "Reversed lane"],
  ["evacuation", "Evacuation traffic"],
  ["emergency", "Emergency lane"],
  ["free", "Free lane"],
];

const edits = [
  ["inactive-zone", "Not ordered out"],
  ["road-edit", "Corrected road"],
  ["road-closed", "Closed road"],
  ["proposed-road", "Proposed road"],
  ["development", "Proposed homes"],
];

export function legend(
  plan: PlanContent | null | undefined,
  peopled: boolean,
  roles: string[],
  shut: boolean,
  hazard?: HazardContent | null,
) {
  const entries = [
    ...orders.filter(([kind = ""]) => plan?.legend.includes(kind)),
    ...(plan ? lanes : []),
    ["zone", "Danger zone"],
    ...edits.filter(([role = ""]) => roles.includes(role)),
    ...(shut ? [["shut", "Shut to evacuees"]] : []),
    ...(peopled ? [["population", "Population"]] : []),
  ];
  return html`<ul class="legend" aria-label="Legend">
    ${entries.map(([role, words]) => html`<li><i class="swatch ${role}"></i>${words}</li>`)}
    ${hazard ? hazardLegend(hazard) : ""}
  </ul>`;
}
