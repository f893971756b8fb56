const CONFIRMATION_MS = 1500;

/** Makes a button copy a text, if there is one, and say for a moment how that went. */
export function copyOnClick(button: HTMLElement, text: () => string | undefined): HTMLElement {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    const content = text();
    if (content === undefined) return;
    try {
      await navigator.clipboard.writeText(content);
      button.textContent = 'Copied';
    } catch {
      button.textContent = 'Cannot copy';
    }
    setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
  });
  return button;
}
