import fs from "node:fs";
import path from "node:path";

const folder = path.join(import.meta.dirname, "../cases");

export const readCases = (file) => fs.readFileSync(path.join(folder, file), "utf8").trim().split("\n").map(JSON.parse);

export const cases = fs
  .readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".jsonl"))
  .flatMap(readCases);
