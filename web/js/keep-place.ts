// Swaps what an element shows without moving the text that a reader is looking at.

const STILL_MS = 60;

/** Resolves once the page is not scrolling. A smooth scroll has fixed its end, and a swap would make it miss. */
export async function whenStill(element: Element): Promise<void> {
  let top: number;
  do {
    top = element.getBoundingClientRect().top;
    await new Promise((resolve) => setTimeout(resolve, STILL_MS));
  } while (top !== element.getBoundingClientRect().top);
}

/** The first thing after `node` that is drawn. Its place takes in collapsed margins, which a height would miss. */
function follower(node: Node): Range | undefined {
  const range = document.createRange();
  for (let next = node.nextSibling; next; next = next.nextSibling) {
    range.selectNode(next);
    if (range.getBoundingClientRect().height > 0) return range;
  }
  return node.parentNode ? follower(node.parentNode) : undefined;
}

function scroller(element: Element): Element | Window {
  const parent = element.parentElement;
  if (!parent || parent === document.documentElement) return window;
  return parent.scrollTop > 0 ? parent : scroller(parent);
}

/** Whether a link has brought the reader to something below `element`. */
function isAboveTarget(element: Element): boolean {
  const top = document.querySelector(":target")?.getBoundingClientRect().top;
  return top !== undefined && top >= element.getBoundingClientRect().bottom && top < innerHeight;
}

/** Runs `swap`, and returns the room that `element` must still fill for nothing in view to move up. */
export function keepPlace(element: Element, swap: () => void): number {
  const next = follower(element);
  const nextTop = (): number => next?.getBoundingClientRect().top ?? 0;
  const before = nextTop();
  const isReadingBelow = before < innerHeight && (element.getBoundingClientRect().top < 0 || isAboveTarget(element));
  const scrolling = scroller(element);
  swap();
  if (!next) return 0;
  if (isReadingBelow) scrolling.scrollBy({ top: nextTop() - before, behavior: "instant" });
  return Math.max(0, Math.min(before, innerHeight) - nextTop());
}

/** Spends spare room on what the compact form leaves out, so long as it ends no lower than the worked answer did. */
function fill(frame: HTMLElement, least: number, most: number): void {
  for (const extra of ["with-note-texts", "with-routine-steps"]) {
    if (frame.offsetHeight >= least) return;
    frame.classList.add(extra);
    if (frame.offsetHeight > Math.max(least, most)) frame.classList.remove(extra);
  }
}

/** Adds `room` to `frame`, and takes it back when that disturbs nobody: out of view, or at the reader's click. */
export function holdRoom(host: Element, frame: HTMLElement, room: number, heightBefore: number): void {
  const height = frame.offsetHeight + room;
  fill(frame, height, heightBefore);
  frame.style.setProperty("--held-height", `${height}px`);
  const release = (): void => {
    view.disconnect();
    frame.style.removeProperty("--held-height");
  };
  const view = new IntersectionObserver(async (entries) => {
    if (entries.at(-1)?.isIntersecting) return;
    await whenStill(host);
    const { top, bottom } = host.getBoundingClientRect();
    if (bottom <= 0 || top >= innerHeight) keepPlace(host, release);
  });
  view.observe(host);
  frame.addEventListener("click", release, { once: true });
}
