// The bare view, for wikis that allow only iframes. Its fragment is a share link's, and its query has the element's options.
import init, { Mounted } from "#bindings/calculator.js";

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
    () => {},
  );
}

document.body.dataset.theme = options.get("theme") ?? "";
init({ module_or_path: new URL(CALCULATOR_WASM, import.meta.url) }).then(
  () => {
    addEventListener("hashchange", show);
    show();
  },
  () => (main.textContent = "The calculator could not be loaded."),
);
