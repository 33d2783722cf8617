// <roundlot-calculator>. docs/embedding.md describes its attributes, which are a promise to authors.
import init, { Mounted } from "#bindings/calculator.js";
import { toJson } from "../../crates/wasm/js/to-json.js";
import type { Request, Result } from "./types.js";

/** What a `roundlot-result` event carries. */
export interface ResultDetail {
  /** The inputs as a request, with its version named; null while they are not valid. */
  request: Request | null;
  result: Result;
}

declare global {
  interface HTMLElementTagNameMap {
    "roundlot-calculator": RoundlotCalculator;
  }
  interface GlobalEventHandlersEventMap {
    "roundlot-result": CustomEvent<ResultDetail>;
  }
}

const TAG = "roundlot-calculator";
let wasm: Promise<unknown> | undefined;
let styles: CSSStyleSheet | undefined;

/** A constructed sheet, which a strict CSP allows where it would block a style element. */
function sharedStyles(): CSSStyleSheet {
  if (!styles) (styles = new CSSStyleSheet()).replaceSync(ELEMENT_STYLES);
  return styles;
}

/** Only a web address, so that an attribute cannot plant a `javascript:` link. */
function siteAddress(site: string | null): string | undefined {
  if (!site || !URL.canParse(site, document.baseURI)) return undefined;
  const url = new URL(site, document.baseURI);
  url.hash = "";
  return /^https?:$/.test(url.protocol) ? url.href : undefined;
}

// On a server there is no HTMLElement, and importing this must do no harm.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

export class RoundlotCalculator extends Base {
  static observedAttributes = ["request", "example", "readonly", "steps", "site"];

  #frame: HTMLElement = Object.assign(document.createElement("div"), { className: "roundlot frame" });
  #nearing = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load(), {
    rootMargin: "400px",
  });
  #script = new MutationObserver(() => this.#scriptText() !== this.#shownScript && this.#restart());
  #mounted?: Mounted;
  #loaded = false;
  #isDue = false;
  #request: Request | string | null = null;
  #shownScript?: string;
  /** What the reader has typed, so that it survives the element being taken off the page. */
  #kept?: string;
  #result: Result | null = null;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sharedStyles()];
    root.append(this.#frame);
    this.#say("Loading the calculator…");
    // A host sees only the element as the target, so its one-letter shortcuts would fire while a reader types.
    for (const name of ["keydown", "keypress", "keyup"] as const) {
      this.#frame.addEventListener(name, (event) => {
        const isTyping =
          (event.target as Element).matches("input, select") &&
          !event.ctrlKey &&
          !event.metaKey &&
          !["Tab", "Escape"].includes(event.key);
        if (isTyping) event.stopPropagation();
      });
    }
    // A request that was set before the element was defined hides the setter.
    if (Object.hasOwn(this, "request")) {
      this.#request = this.request;
      Reflect.deleteProperty(this, "request");
    }
  }

  /** The starting request, as an object or JSON. Setting it starts afresh. */
  get request(): Request | string | null {
    return this.#request ?? this.getAttribute("request");
  }

  set request(request: Request | string | null) {
    this.#request = request;
    this.#restart();
  }

  /** The result on show; null until the calculator has loaded. */
  get result(): Result | null {
    return this.#result;
  }

  connectedCallback(): void {
    this.#script.observe(this, { childList: true, characterData: true, subtree: true });
    if (!this.#loaded) this.#nearing.observe(this);
    else if (!this.#mounted) this.#redraw();
  }

  disconnectedCallback(): void {
    // A move is a disconnect and a connect in one go, and must leave the calculator as it is.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#nearing.disconnect();
      this.#script.disconnect();
      this.#unmount();
    });
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (name === "request" && this.isConnected && this.#loaded) this.#request = null;
    if (name === "request" || name === "example") this.#restart();
    else this.#redraw();
  }

  #load(): void {
    this.#nearing.disconnect();
    wasm ??= init({ module_or_path: new URL(CALCULATOR_WASM, import.meta.url) });
    wasm.then(
      () => {
        this.#loaded = true;
        this.#redraw();
      },
      (error: unknown) => {
        wasm = undefined;
        console.error(error);
        this.#say("The calculator could not be loaded.");
      },
    );
  }

  #restart(): void {
    this.#kept = undefined;
    this.#redraw();
  }

  /** Once, however many attributes change together. */
  #redraw(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      if (this.#loaded && this.isConnected) this.#mount();
    });
  }

  #mount(): void {
    this.#unmount();
    const [source, text] = this.#start();
    const [site, editable, stepsOpen] = [
      siteAddress(this.getAttribute("site")),
      !this.hasAttribute("readonly"),
      this.getAttribute("steps") !== "closed",
    ];
    const root = document.createElement("div");
    this.#frame.replaceChildren(root);
    this.#mounted = new Mounted(
      root,
      source,
      text,
      site,
      editable,
      stepsOpen,
      (inputs: string | undefined, json: string) => {
        if (this.#isDue || !this.#frame.contains(root)) return;
        const result: Result = JSON.parse(json);
        [this.#kept, this.#result] = [inputs, result];
        const detail = { request: inputs && !("errors" in result) ? JSON.parse(inputs) : null, result };
        this.dispatchEvent(new CustomEvent<ResultDetail>("roundlot-result", { detail, bubbles: true, composed: true }));
      },
    );
  }

  #unmount(): void {
    this.#mounted?.destroy();
    this.#mounted = undefined;
  }

  #start(): [source: string, text: string] {
    this.#shownScript = this.#scriptText();
    const [request, example] = [this.request ?? this.#shownScript, this.getAttribute("example")];
    if (this.#kept) return ["kept", this.#kept];
    if (request === undefined) return example === null ? ["request", ""] : ["example", example];
    return ["request", typeof request === "string" ? request : toJson(request)];
  }

  #scriptText(): string | undefined {
    return this.querySelector('script[type="application/json"]')?.textContent ?? undefined;
  }

  #say(textContent: string): void {
    this.#frame.replaceChildren(
      Object.assign(document.createElement("p"), { className: "card placeholder", textContent }),
    );
  }
}

if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, RoundlotCalculator);
