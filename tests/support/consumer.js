// A project outside the checkout, with the built tarball installed and the embedding guide's snippets as its files.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const guide = fs.readFileSync("docs/embedding.md", "utf8");
export const snippets = Object.fromEntries(
  [...guide.matchAll(/```\w+ title="(.+?)"\n(.*?)```/gs)].map(([, name, text]) => [name, text]),
);

export const page = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title><body>${body}</body></html>`;

export function consumer() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "roundlot-consumer-")));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  };
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  const copySite = (to) =>
    fs.cpSync(path.join(folder, "node_modules/roundlot/pkg/site"), path.join(folder, to), { recursive: true });
  write("package.json", '{"type": "module"}');
  run(
    "npm",
    "install",
    "--offline",
    "--no-audit",
    "--no-fund",
    path.resolve("target/npm", fs.readdirSync("target/npm")[0]),
  );
  for (const [name, text] of Object.entries(snippets)) write(name, name.endsWith(".html") ? page(text) : text);
  copySite("roundlot");
  for (const name of ["react", "react-dom", "@types"]) {
    fs.symlinkSync(path.resolve("node_modules", name), path.join(folder, "node_modules", name));
  }
  return { folder, write, run, copySite, remove: () => fs.rmSync(folder, { recursive: true }) };
}
