import { html } from "lit";

const lanes = [
  ["reversed", "Reversed lane"],
  ["evacuation", "Evacuation route"],
  ["emergency", "Emergency lane"],
  ["free", "Free lane"],
];

const edits = [
  ["road-edit", "Corrected road"],
  ["road-closed", "Closed road"],
];

export function legend(planned: boolean, peopled: boolean, roles: string[]) {
  const entries = [
    ...(planned ? lanes : []),
    ["zone", "Danger zone"],
    ...edits.filter(([role = ""]) => roles.includes(role)),
    ...(peopled ? [["population", "Population"]] : []),
  ];
  return html`<ul class="legend" aria-label="Legend">
    ${entries.map(([role, words]) => html`<li><i class="swatch ${role}"></i>${words}</li>`)}
  </ul>`;
}
