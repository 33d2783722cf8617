import fs from "node:fs";
import path from "node:path";

const folder = path.join(import.meta.dirname, "../cases");

const readCases = (file) => fs.readFileSync(path.join(folder, file), "utf8").trim().split("\n").map(JSON.parse);

const readAll = (ending) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .flatMap(readCases);

export const cases = readAll(".jsonl");
export const examples = readAll("examples.jsonl");
export const split = examples.find(({ name }) => name === "split").request;
