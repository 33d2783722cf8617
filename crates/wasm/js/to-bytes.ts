import { toJson } from "./to-json.js";

const encoder = new TextEncoder();
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = encoder.encode('"\\,:[]{}');
const USUAL_BYTES = 1 << 12;

/** Writes an everyday request as JSON bytes, in a third of the time that `JSON.stringify` and encoding take. */
class PlainJson {
  #bytes = new Uint8Array(USUAL_BYTES);
  #length = 0;

  /** Undefined for a request with anything unusual in it, even an escape or an accent. */
  write(request: unknown): Uint8Array | undefined {
    this.#length = 0;
    // A request, its lists and their rows are three levels.
    const json = this.#value(request, 3) ? this.#bytes.subarray(0, this.#length) : undefined;
    if (this.#bytes.length > USUAL_BYTES) this.#bytes = new Uint8Array(USUAL_BYTES);
    return json;
  }

  #value(value: unknown, depth: number): boolean {
    if (typeof value === "string") return this.#text(value, true);
    if (Number.isFinite(value) || typeof value === "boolean" || value === null) return this.#text(`${value}`, false);
    if (typeof value !== "object" || depth === 0) return false;
    return Array.isArray(value) ? this.#list(value, depth - 1) : this.#object(value as Record<string, unknown>, depth - 1);
  }

  #list(list: unknown[], depth: number): boolean {
    this.#mark(OPEN_LIST);
    for (let index = 0; index < list.length; index++) {
      if (index > 0) this.#mark(COMMA);
      if (!this.#value(list[index], depth)) return false;
    }
    this.#mark(CLOSE_LIST);
    return true;
  }

  #object(object: Record<string, unknown>, depth: number): boolean {
    if (Object.getPrototypeOf(object) !== Object.prototype) return false;
    this.#mark(OPEN_OBJECT);
    const start = this.#length;
    for (const key in object) {
      const value = object[key];
      if (value === undefined || !Object.prototype.hasOwnProperty.call(object, key)) continue;
      if (this.#length > start) this.#mark(COMMA);
      if (!this.#text(key, true)) return false;
      this.#mark(COLON);
      if (!this.#value(value, depth)) return false;
    }
    this.#mark(CLOSE_OBJECT);
    return true;
  }

  #text(text: string, quoted: boolean): boolean {
    const bytes = this.#room(text.length + 2);
    let at = this.#length;
    if (quoted) bytes[at++] = QUOTE;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) return false;
      bytes[at++] = code;
    }
    if (quoted) bytes[at++] = QUOTE;
    this.#length = at;
    return true;
  }

  #mark(code: number): void {
    this.#room(1)[this.#length++] = code;
  }

  #room(more: number): Uint8Array {
    if (this.#length + more > this.#bytes.length) {
      const larger = new Uint8Array((this.#length + more) * 2);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

let idle: PlainJson | undefined;

/** What `toJson` gives, as UTF-8. Good until the next call. */
export function toBytes(request: unknown): Uint8Array {
  // A getter in the request may itself call `evaluate`, which must then have a writer of its own.
  const writer = idle ?? new PlainJson();
  idle = undefined;
  let plain: Uint8Array | undefined;
  try {
    plain = writer.write(request);
  } catch {
    // `toJson` meets the same getter, and reports it.
  }
  idle = writer;
  return plain ?? encoder.encode(toJson(request));
}
