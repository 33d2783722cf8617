// The site's loader. The frame is already on screen when this runs.
import init, { mountSite } from "#bindings/calculator.js";
import { addressOf, load } from "./assets.js";
import { say } from "./say.js";

interface Part {
  show(root: HTMLElement, page: string): Promise<void>;
}

const TABS = [...document.querySelectorAll<HTMLAnchorElement>("header nav a")];
/** A tab's calculators that have a file view. */
const calculatorsOf = (tab: HTMLAnchorElement): string[] => tab.dataset.files?.split(" ") ?? [];
const CALCULATORS = TABS.flatMap(calculatorsOf);
const SEPARATE_PAGES = new Map([
  ["learn", TRAINING_SCRIPT],
  ["rules", REFERENCE_SCRIPT],
]);
const calculator = document.getElementById("calculator") as HTMLElement;
/** Views that load only when opened. They are kept while off the page, so that they keep their state. */
const parts = new Map<string, HTMLElement>();

/** As web/src/site/route.rs reads it, which is not yet loaded. */
function route(): { page: string; inFiles: boolean } {
  const [page, ...rest] = location.hash.replace(/^#+\/*/, "").split("/");
  return { page: page || "ex-date", inFiles: CALCULATORS.includes(page) && rest.filter(Boolean).join("/") === "file" };
}

function sayItCannotLoad(root: HTMLElement, error: unknown): void {
  console.error(error);
  const why =
    typeof WebAssembly === "undefined"
      ? "This browser has WebAssembly turned off."
      : "Check your connection and reload the page.";
  say(root, "alert", `${root === calculator ? "The calculator" : "This page"} could not be loaded. ${why}`);
}

function loadPart(page: string, script: string): void {
  const root = Object.assign(document.createElement("div"), { className: "frame" });
  say(root, "status", "Loading…");
  parts.set(page, root);
  addressOf(script)
    .then((address) => import(address))
    .then((part: Part) => part.show(root, page))
    .catch((error: unknown) => sayItCannotLoad(root, error));
}

function showPage(): void {
  const { page, inFiles } = route();
  for (const link of TABS) {
    if (link.hash === `#/${page}` || calculatorsOf(link).includes(page)) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  const script = inFiles ? FILES_SCRIPT : SEPARATE_PAGES.get(page);
  if (script && !parts.has(page)) loadPart(page, script);
  for (const [name, root] of parts) {
    if (!script || name !== page) root.remove();
    else if (!root.isConnected) calculator.after(root);
  }
}

// A file dragged over a calculator opens its file view. One that misses must not replace the page.
for (const name of ["dragover", "drop"] as const) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (CALCULATORS.includes(route().page)) location.hash = `#/${route().page}/file`;
  });
}

// The address holds the inputs, so the link must not be followed.
document.querySelector(".skip")?.addEventListener("click", (event) => {
  event.preventDefault();
  const field = document.querySelector<HTMLElement>("main .inputs :is(input, select)");
  (field ?? document.querySelector("main"))?.focus();
});

addEventListener("hashchange", showPage);
showPage();
init({ module_or_path: load(CALCULATOR_WASM) })
  .then(() => {
    mountSite(calculator);
    if (IS_ONE_FILE) return;
    // Only now, so that it takes nothing from the first answer. Where it is refused, the site works online as before.
    Promise.resolve()
      .then(() => navigator.serviceWorker.register("offline.js"))
      .catch(() => {});
  })
  .catch((error: unknown) => sayItCannotLoad(calculator, error));
