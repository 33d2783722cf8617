// How each generator builds the embedding guide's recipe, and how a reader gets about in its site.
import fs from "node:fs";
import path from "node:path";

const copy = ({ folder }, from, to) => fs.copyFileSync(path.join(folder, from), path.join(folder, to));

export const sphinx = {
  name: "sphinx",
  output: "html",
  page: "splits.html",
  build(project) {
    project.copySite("source/_static/roundlot");
    project.write("source/index.rst", "Home\n====\n\n.. toctree::\n\n   splits\n");
    project.run("sphinx-build", "--fail-on-warning", "--builder", "html", "source", "html");
  },
  switchTheme: (page) => page.locator(".theme-toggle").filter({ visible: true }).click(),
};

export const material = {
  name: "material",
  output: "site",
  page: "splits/",
  staysOnPage: true,
  build(project, address) {
    project.copySite("docs/roundlot");
    project.write("docs/index.md", "# Home");
    project.run("env", `SITE_URL=${address}`, "mkdocs", "build", "--strict");
  },
  switchTheme: (page) => page.locator("label[title^='Switch to']").filter({ visible: true }).click(),
};

export const docusaurus = {
  name: "docusaurus",
  output: "website/build",
  page: "splits/",
  staysOnPage: true,
  build(project, address) {
    const { origin, pathname } = new URL(address);
    const config = {
      title: "Desk manual",
      url: origin,
      baseUrl: pathname,
      trailingSlash: true,
      presets: [["classic", { docs: { routeBasePath: "/" }, blog: false }]],
      themeConfig: { navbar: { title: "Desk manual" } },
    };
    project.write("website/package.json", "{}");
    project.write("website/docusaurus.config.js", `export default ${JSON.stringify(config)};`);
    project.write("website/docs/index.md", "# Home");
    copy(project, "split.json", "website/docs/split.json");
    copy(project, "split.md", "website/docs/_split.md");
    const modules = path.join(process.env.GENERATORS, "node_modules");
    fs.symlinkSync(modules, path.join(project.folder, "website/node_modules"));
    // Its cache is in the shared node_modules, and would keep an earlier tarball of the same version.
    const settings = ["DOCUSAURUS_NO_PERSISTENT_CACHE=true", "NO_UPDATE_NOTIFIER=1"];
    project.run("env", ...settings, path.join(modules, ".bin/docusaurus"), "build", "website");
  },
  switchTheme: (page) => page.getByRole("button", { name: /Switch between dark and light/ }).click(),
};
