// The site's loader. The frame is already on screen when this runs.
import init, { mountSite } from "#bindings/calculator.js";

const root = document.getElementById("calculator") as HTMLElement;

function markCurrentPage(): void {
  const page = location.hash.split("/")[1] || "ex-date";
  for (const link of document.querySelectorAll<HTMLAnchorElement>("header nav a")) {
    link.ariaCurrent = link.hash === `#/${page}` ? "page" : null;
  }
}

function sayItCannotLoad(error: unknown): void {
  console.error(error);
  const message = Object.assign(document.createElement("p"), { className: "alert", role: "alert" });
  message.textContent =
    typeof WebAssembly === "undefined"
      ? "The calculator cannot run, because this browser has WebAssembly turned off."
      : "The calculator could not be loaded. Check your connection and reload the page.";
  root.replaceChildren(message);
}

addEventListener("hashchange", markCurrentPage);
markCurrentPage();
init({ module_or_path: new URL(CALCULATOR_WASM, import.meta.url) })
  .then(() => mountSite(root))
  .catch(sayItCannotLoad);
