// Reads what an author wrote in and on the tag.

/** The JSON child. Material's instant navigation makes each script anew, without its type. */
export function scriptText(element: Element): string | undefined {
  const isJson = ({ type, text }: HTMLScriptElement): boolean =>
    type === "application/json" || (!type && /^\s*\{/.test(text));
  return [...element.querySelectorAll("script")].find(isJson)?.text;
}

export function hasWorkedAnswer(element: Element): boolean {
  return [...element.children].some((child) => child.localName !== "script");
}

/** Only a web address, so that an attribute cannot plant a `javascript:` link. */
export function siteAddress(element: Element): string | undefined {
  const site = element.getAttribute("site");
  if (!site) return undefined;
  try {
    const url = new URL(site, document.baseURI);
    url.hash = "";
    return /^https?:$/.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}
