// The bare view, for wikis that allow only iframes. Its fragment is a share link's, and its query has the element's options.
import { Mounted } from "#bindings/calculator.js";
import { loadWasm, whyNotLoaded } from "./calculator-wasm.js";
import { unfoldForPrint } from "./unfold-for-print.js";

const main = document.querySelector("main") as HTMLElement;
const options = new URLSearchParams(location.search);
let mounted: Mounted | undefined;

function show(): void {
  mounted?.destroy();
  const root = document.createElement("div");
  main.replaceChildren(root);
  const example = options.get("example") ?? "split";
  const [source, text] = location.hash ? ["link", location.hash] : ["example", example];
  mounted = new Mounted(
    root,
    source,
    text,
    new URL(".", location.href).href,
    !options.has("readonly"),
    options.get("steps") !== "closed",
    options.has("compact"),
    () => {},
  );
}

/** To any host, since a height gives nothing away. */
function reportHeight(): void {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  if (mounted && parent !== window) parent.postMessage({ roundlot: "height", height }, "*");
}

addEventListener("message", ({ data, source }) => {
  if (source !== parent) return;
  if (data?.roundlot === "measure") reportHeight();
  if (data?.roundlot === "theme" && !options.has("theme")) document.body.dataset.theme = data.theme;
});

document.body.dataset.theme = options.get("theme") ?? "";
unfoldForPrint(main);
loadWasm().then(
  () => {
    addEventListener("hashchange", show);
    show();
    new ResizeObserver(reportHeight).observe(document.body);
  },
  () => (main.textContent = whyNotLoaded()),
);
