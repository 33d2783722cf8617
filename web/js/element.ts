// <roundlot-calculator>. docs/embedding.md describes its attributes, which are a promise to authors.
import { Mounted } from "#bindings/calculator.js";
import { toJson } from "../../crates/wasm/js/to-json.js";
import { loadWasm, whyNotLoaded } from "./calculator-wasm.js";
import { hasWorkedAnswer, scriptText, siteAddress } from "./element-markup.js";
import { serveIframes } from "./iframes.js";
import { holdRoom, keepPlace, whenStill } from "./keep-place.js";
import { colorProbe, themeAround, watchPage } from "./page-theme.js";
import type { Request, Result } from "./types.js";
import { unfoldForPrint } from "./unfold-for-print.js";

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
const NO_REQUEST =
  `<${TAG}> has no request. A page rendered on a server cannot pass an object: ` +
  "pass a string, as in request={JSON.stringify(request)}.";
const styles = new WeakMap<Document, CSSStyleSheet>();

/** A constructed sheet, which a strict CSP allows where it would block a style element. It serves one document only. */
function stylesFor(owner: Document): CSSStyleSheet[] {
  if (!owner.defaultView) return [];
  let sheet = styles.get(owner);
  if (!sheet) {
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(ELEMENT_STYLES);
    styles.set(owner, sheet);
  }
  return [sheet];
}

function asText(request: Request | string | null | undefined): string | undefined {
  if (request === null || request === undefined) return undefined;
  return typeof request === "string" ? request : toJson(request);
}

// On a server there is no HTMLElement, and importing this must do no harm.
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

export class RoundlotCalculator extends Base {
  static observedAttributes = ["request", "example", "readonly", "steps", "site", "compact"];

  #frame: HTMLElement = Object.assign(document.createElement("div"), { className: "roundlot frame" });
  /** Shows the worked answer, in the page's own styles, until the calculator takes its place. */
  #slot = document.createElement("slot");
  #nearing = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load(), {
    rootMargin: "400px",
  });
  #script = new MutationObserver(() => this.#childrenChanged());
  #connection?: AbortController;
  #mounted?: Mounted;
  #loaded = false;
  #isDue = false;
  #request: Request | string | null = null;
  /** The property as it was when set, to tell a new request from an equal one. */
  #requestText?: string;
  #shownScript?: string;
  /** What the reader has typed, so that it survives the element being taken off the page. */
  #kept?: string;
  #result: Result | null = null;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = stylesFor(this.ownerDocument);
    const probe = colorProbe(() => this.#followPage());
    root.append(this.#slot, this.#frame, probe);
    this.#frame.hidden = true;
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
      this.#requestText = asText(this.#request);
      Reflect.deleteProperty(this, "request");
    }
  }

  /** The starting request, as an object or JSON. Setting a different one starts afresh. */
  get request(): Request | string | null {
    return this.#request ?? this.getAttribute("request");
  }

  set request(request: Request | string | null) {
    const before = this.#requestText;
    this.#request = request;
    this.#requestText = asText(request);
    if (this.#requestText !== before) this.#restart();
  }

  /** The result on show; null until the calculator has loaded. */
  get result(): Result | null {
    return this.#result;
  }

  connectedCallback(): void {
    this.#script.observe(this, { childList: true, characterData: true, subtree: true });
    if (!this.#connection) {
      this.#connection = new AbortController();
      watchPage(() => this.#followPage(), this.#connection.signal);
      unfoldForPrint(this.#frame, this.#connection.signal);
    }
    this.#followPage();
    if (!this.#loaded) this.#wait();
    else if (!this.#mounted) this.#redraw();
  }

  disconnectedCallback(): void {
    // A move is a disconnect and a connect in one go, and must leave the calculator as it is.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#nearing.disconnect();
      this.#script.disconnect();
      this.#connection?.abort();
      this.#connection = undefined;
      this.#unmount();
    });
  }

  adoptedCallback(): void {
    if (this.shadowRoot) this.shadowRoot.adoptedStyleSheets = stylesFor(this.ownerDocument);
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    if (name === "request" && this.isConnected && this.#loaded) this.request = null;
    if (name === "request" || name === "example") this.#restart();
    else this.#redraw();
  }

  #followPage(): void {
    if (this.isConnected) this.#frame.dataset.theme = themeAround(this);
  }

  #childrenChanged(): void {
    if (!this.#loaded) this.#wait();
    else if (scriptText(this) !== this.#shownScript) this.#restart();
  }

  /** With a worked answer it can wait to be scrolled to. Without one it would have nothing to print. */
  #wait(): void {
    if (hasWorkedAnswer(this)) {
      this.#show(this.#slot);
      this.#nearing.observe(this);
    } else {
      this.#say("Loading the calculator…", "card placeholder");
      this.#show(this.#frame);
      this.#load();
    }
  }

  async #load(): Promise<void> {
    this.#nearing.disconnect();
    try {
      await loadWasm();
    } catch (error) {
      console.error(whyNotLoaded(), error);
      this.#say(whyNotLoaded(), hasWorkedAnswer(this) ? "quiet" : "card");
      // A worked answer lacks nothing, but an author who opens the page from disk needs the reason.
      if (location.protocol === "file:") this.#frame.hidden = false;
      return;
    }
    await whenStill(this);
    if (this.#loaded) return;
    this.#loaded = true;
    this.#redraw();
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
    if (source === "request" && ["", "[object Object]"].includes(text) && (text || hasWorkedAnswer(this))) {
      console.warn(NO_REQUEST);
      if (hasWorkedAnswer(this)) return this.#show(this.#slot);
    }
    const root = document.createElement("div");
    // The first is drawn off the page, and takes its place whole.
    if (this.#result) this.#frame.replaceChildren(root);
    const mounted: Mounted = new Mounted(
      root,
      source,
      text,
      siteAddress(this),
      !this.hasAttribute("readonly"),
      this.getAttribute("steps") !== "closed",
      this.hasAttribute("compact"),
      (inputs: string | undefined, json: string) => {
        if (this.#isDue || this.#mounted !== mounted) return;
        if (this.#frame.hidden || !this.#frame.contains(root)) this.#takePlace(root);
        this.#report(inputs, JSON.parse(json));
      },
    );
    this.#mounted = mounted;
  }

  #takePlace(root: HTMLElement): void {
    this.#followPage();
    const heightBefore = this.offsetHeight;
    const room = keepPlace(this, () => {
      this.#frame.replaceChildren(root);
      this.#show(this.#frame);
    });
    if (room >= 1 && hasWorkedAnswer(this)) holdRoom(this, this.#frame, room, heightBefore);
  }

  #report(inputs: string | undefined, result: Result): void {
    this.#kept = inputs;
    this.#result = result;
    const detail = { request: inputs && !("errors" in result) ? JSON.parse(inputs) : null, result };
    this.dispatchEvent(new CustomEvent<ResultDetail>("roundlot-result", { detail, bubbles: true, composed: true }));
  }

  #unmount(): void {
    this.#mounted?.destroy();
    this.#mounted = undefined;
  }

  #start(): [source: string, text: string] {
    this.#shownScript = scriptText(this);
    const request = this.#requestText ?? this.getAttribute("request") ?? this.#shownScript;
    const example = this.getAttribute("example");
    if (this.#kept) return ["kept", this.#kept];
    if (request === undefined) return example === null ? ["request", ""] : ["example", example];
    return ["request", request];
  }

  #show(part: HTMLElement): void {
    for (const each of [this.#slot, this.#frame]) each.hidden = each !== part;
  }

  #say(textContent: string, className: string): void {
    this.#frame.replaceChildren(Object.assign(document.createElement("p"), { className, textContent }));
  }
}

if (globalThis.customElements && !customElements.get(TAG)) {
  customElements.define(TAG, RoundlotCalculator);
  serveIframes();
}
