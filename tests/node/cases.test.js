// The rule cases again, through the built wasm. tests/cases/README.md gives their format.
import assert from "node:assert/strict";
import { test } from "node:test";
import { evaluate, init } from "roundlot";
import { cases } from "../support/cases.js";

await init();

/** The part of `actual` that `expected` speaks of. */
function part(actual, expected) {
  if (Array.isArray(expected) && Array.isArray(actual)) return actual.map((each, index) => part(each, expected[index]));
  if (actual?.constructor !== Object || expected?.constructor !== Object) return actual;
  return Object.fromEntries(Object.keys(expected).map((key) => [key, part(actual[key], expected[key])]));
}

for (const { name, request, expect } of cases) {
  test(name, () => {
    const result = evaluate(request);
    const byId = (list = []) => Object.fromEntries(list.map((each) => [each.id, each]));
    const notes = byId(result.notes);
    const view = {
      ...result,
      notes: expect.notes?.filter((id) => notes[id]),
      without_notes: expect.without_notes?.filter((id) => !notes[id]),
      note_says: Object.fromEntries(
        Object.entries(expect.note_says ?? {}).filter(([id, words]) => notes[id]?.text.includes(words)),
      ),
      path: (result.steps ?? result.crosses?.[0].steps)
        ?.map(({ id, applied, note }) => `${applied ? "" : "-"}${id}${note ? `:${note}` : ""}`)
        .join(" "),
      says: expect.says?.filter((words) => JSON.stringify(result).includes(words)),
      never_says: expect.never_says?.filter((words) => !JSON.stringify(result).includes(words)),
      step: byId(result.steps),
      verdict: result.verdict ?? result.check?.verdict,
      causes: result.check?.causes.map((cause) => cause.id),
      errors: result.errors?.map((error) => error.field),
      codes: result.errors?.map((error) => error.code),
    };
    assert.deepEqual(part(view, expect), expect);
  });
}
