/** Puts a message in place of whatever `root` holds. */
export function say(root: Element, role: "alert" | "status", ...message: (string | Node)[]): void {
  const paragraph = document.createElement("p");
  paragraph.className = role === "alert" ? "alert" : "loading";
  paragraph.setAttribute("role", role);
  paragraph.append(...message);
  root.replaceChildren(paragraph);
}
