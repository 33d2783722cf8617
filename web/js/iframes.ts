// The host's side of embed.html: each iframe that reports its height is fitted to it, and told the page's theme.
import { themeAround, watchPage } from "./page-theme.js";

const iframes = (): HTMLIFrameElement[] => [...document.querySelectorAll("iframe")];

export function serveIframes(): void {
  const heard = new WeakSet<HTMLIFrameElement>();
  const tellTheme = (iframe: HTMLIFrameElement): void =>
    iframe.contentWindow?.postMessage({ roundlot: "theme", theme: themeAround(iframe) }, "*");

  addEventListener("message", ({ data, source }) => {
    if (data?.roundlot !== "height" || !Number.isFinite(data.height) || data.height <= 0) return;
    const iframe = iframes().find((iframe) => iframe.contentWindow === source);
    if (!iframe) return;
    const isBorderBox = getComputedStyle(iframe).boxSizing === "border-box";
    const borders = isBorderBox ? iframe.offsetHeight - iframe.clientHeight : 0;
    iframe.style.height = `${data.height + borders}px`;
    heard.add(iframe);
    tellTheme(iframe);
  });
  watchPage(() => iframes().forEach((iframe) => heard.has(iframe) && tellTheme(iframe)));

  // One that loaded before this script has reported to nobody.
  for (const iframe of iframes().filter(({ src }) => src.includes("embed.html"))) {
    iframe.contentWindow?.postMessage({ roundlot: "measure" }, "*");
  }
}
