/** Values that JSON would drop, or turn into null, become text, so that they are reported at their field. */
function keepEverything(_: string, value: unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol") return [typeof value];
  return typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)) ? String(value) : value;
}

/** Whether JSON keeps all of it. A replacer makes `stringify` several times slower, so it is used only when needed. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return keepEverything("", value) === value;
  if (depth === 0) return false;
  if (Array.isArray(value)) return value.every((entry) => isPlain(entry, depth - 1));
  for (const key in value) if (!isPlain((value as Record<string, unknown>)[key], depth - 1)) return false;
  return true;
}

/** Any value as JSON for the core to judge. What has no JSON at all, such as a cycle, becomes text that is not JSON. */
export function toJson(request: unknown): string {
  try {
    // A request, its lists and their rows are three levels.
    return JSON.stringify(request, isPlain(request, 3) ? undefined : keepEverything) ?? "null";
  } catch {
    return "a value that cannot be written as JSON";
  }
}
