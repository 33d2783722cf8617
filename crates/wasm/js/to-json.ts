/** Values that JSON would drop, or turn into null, become text, so that they are reported at their field. */
function keepEverything(_: string, value: unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol") return [typeof value];
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

/** Any value as JSON for the core to judge. What has no JSON at all, such as a cycle, becomes text that is not JSON. */
export function toJson(request: unknown): string {
  try {
    return JSON.stringify(request, keepEverything) ?? "null";
  } catch {
    return "a value that cannot be written as JSON";
  }
}
