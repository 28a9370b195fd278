// The search field and the theme. They are not stored in the URL.
import { byId, onKeys } from "./dom.ts";

const THEME_KEY = "espalier-theme";

/** `showResults` gets the query, or "" when the search ends. */
export function connectSearch(showResults: (query: string) => void): void {
  const [search, panel] = [byId("search") as HTMLInputElement, byId("panel")];
  const results = (): HTMLElement[] => [...panel.querySelectorAll<HTMLElement>("li button")];
  const isSearching = (): boolean => panel.classList.contains("results");
  const update = (): void => showResults(search.value.trim());
  const leave = (): void => {
    showResults("");
    byId("stage").focus();
  };
  search.addEventListener("input", update);
  search.addEventListener("focus", () => {
    search.select();
    if (!isSearching()) update();
  });
  onKeys(search, {
    Enter: () => isSearching() && results()[0]?.click(),
    ArrowDown: () => results()[0]?.focus(),
    Escape: leave,
  });
  const move = (step: number) => (): void => {
    const next = results()[results().indexOf(document.activeElement as HTMLElement) + step];
    (next ?? (step < 0 && isSearching() ? search : undefined))?.focus();
  };
  onKeys(panel, { ArrowDown: move(1), ArrowUp: move(-1) });
  panel.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !isSearching()) return;
    event.stopPropagation();
    leave();
  });
}

export function connectTheme(): void {
  const { style } = document.documentElement;
  withStorage((storage) => (style.colorScheme = storage.getItem(THEME_KEY) ?? ""));
  byId("theme").addEventListener("click", () => {
    const current =
      style.colorScheme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
    style.colorScheme = current === "dark" ? "light" : "dark";
    withStorage((storage) => storage.setItem(THEME_KEY, style.colorScheme));
  });
}

function withStorage(use: (storage: Storage) => unknown): void {
  try {
    use(localStorage);
  } catch {
    // A sandboxed frame has no storage. The theme then lasts until the page is closed.
  }
}
