import { html } from "lit";

const lanes = [
  ["reversed", "Reversed lane"],
  ["evacuation", "Evacuation route"],
  ["emergency", "Emergency lane"],
  ["free", "Free lane"],
];

export function legend(planned: boolean) {
  const entries = [...(planned ? lanes : []), ["zone", "Danger zone"]];
  return html`<ul class="legend" aria-label="Legend">
    ${entries.map(([role, words]) => html`<li><i class="swatch ${role}"></i>${words}</li>`)}
  </ul>`;
}
