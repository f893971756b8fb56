/** Follows the system's theme, and lets a button switch to the other. */
export function mountTheme(toggle: HTMLElement): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  let dark = false;
  const apply = (value: boolean): void => {
    dark = value;
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    toggle.setAttribute('aria-pressed', String(dark));
  };
  apply(system.matches);
  system.addEventListener('change', () => apply(system.matches));
  toggle.addEventListener('click', () => apply(!dark));
}
