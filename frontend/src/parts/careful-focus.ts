/** Vaadin opens a question with the focus on its verb. Where that destroys something, a stray Enter must cancel. */
export function focusCancelBeforeHarm() {
  document.addEventListener("vaadin-overlay-open", ({ target }) => {
    if (target instanceof Element && target.querySelector('[slot="confirm-button"][theme~="error"]')) {
      target.querySelector<HTMLElement>('[slot="cancel-button"]')?.focus();
    }
  });
}
