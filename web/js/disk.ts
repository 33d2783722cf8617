// Points a page opened from disk to the one file. This is a classic script, since no module loads there.
import { say } from "./say.js";

if (location.protocol === "file:") {
  const link = document.createElement("a");
  link.textContent = "Open roundlot.html";
  const keepPlace = (): void => link.setAttribute("href", `roundlot.html${location.hash}`);
  keepPlace();
  addEventListener("hashchange", keepPlace);
  const root = document.getElementById("calculator") ?? document.querySelector("main") ?? document.body;
  say(root, "alert", "This page needs a web server. ", link, ", which is all of Roundlot in one file.");
}
