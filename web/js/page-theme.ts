// Whether the page around an element is light or dark, going by the colours that it really has.

export type Theme = "light" | "dark";

let canvas: CanvasRenderingContext2D | null;

/** Brightness and opacity, from 0 to 1. Painting the colour reads every notation that the browser knows. */
function measure(color: string): { brightness: number; opacity: number } {
  canvas ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  let channels = color
    .match(/^rgba?\((.*)\)$/)?.[1]
    .split(",")
    .map(Number);
  if (!channels && canvas) {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    const pixel = canvas.getImageData(0, 0, 1, 1).data;
    channels = [pixel[0], pixel[1], pixel[2], pixel[3] / 255];
  }
  const [red = 0, green = 0, blue = 0, opacity = 1] = channels ?? [];
  return { brightness: (0.299 * red + 0.587 * green + 0.114 * blue) / 255, opacity };
}

function hasDarkBackground(element: Element | null): boolean {
  if (!element) return false;
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  if (backgroundImage !== "none") return false;
  const { brightness, opacity } = measure(backgroundColor);
  return opacity > 0.5 ? brightness < 0.35 : hasDarkBackground(element.parentElement);
}

export function themeAround(element: Element): Theme {
  const hasLightText = measure(getComputedStyle(element).color).brightness > 0.6;
  return hasLightText || hasDarkBackground(element.parentElement) ? "dark" : "light";
}

/** Calls `check` whenever the page may have switched, until `signal` aborts. */
export function watchPage(check: () => void, signal?: AbortSignal): void {
  const attributes = new MutationObserver(check);
  for (const root of [document.documentElement, document.body]) {
    if (root) attributes.observe(root, { attributes: true });
  }
  signal?.addEventListener("abort", () => attributes.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", check, { signal });
  // A page that fades has its old colours at the moment that it switches.
  const afterFade = (event: TransitionEvent): void => {
    if (event.propertyName.endsWith("color")) check();
  };
  document.addEventListener("transitionend", afterFade, { signal, capture: true });
}

/** An unseen element that calls `check` when the text colour that it inherits changes, whatever changed it. */
export function colorProbe(check: () => void): HTMLElement {
  const probe = Object.assign(document.createElement("span"), { className: "color-probe" });
  probe.addEventListener("transitionend", (event) => {
    event.stopPropagation();
    check();
  });
  return probe;
}
