import { html, LitElement } from "lit";

/** A link's address with a button that copies it. A browser lets a page copy only within the click itself. */
export class LinkAddress extends LitElement {
  static override properties = { label: {}, address: {}, outcome: { state: true } };

  label = "";
  /** May be relative to the planner's root. */
  address = "";
  private outcome = "";

  protected override createRenderRoot() {
    return this;
  }

  protected override render() {
    return html`
      <input readonly aria-label="Address for ${this.label}" .value=${new URL(this.address, document.baseURI).href}>
      <span class="muted" role="status">${this.outcome}</span>
      <button type="button" aria-label="Copy the link for ${this.label}" @click=${this.copy}>Copy</button>`;
  }

  private async copy() {
    const field = this.querySelector("input") as HTMLInputElement;
    field.select();
    try {
      await navigator.clipboard.writeText(field.value);
      this.outcome = "Copied";
    } catch {
      // There is no navigator.clipboard on plain HTTP.
      this.outcome = document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
    }
  }
}
