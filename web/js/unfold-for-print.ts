/** Opens folded steps while the page prints, which styles alone cannot do. */
export function unfoldForPrint(root: Element, signal?: AbortSignal): void {
  let opened: HTMLDetailsElement[] = [];
  const open = (): void => {
    opened = [...opened, ...root.querySelectorAll<HTMLDetailsElement>("details.folded:not([open])")];
    for (const details of opened) details.open = true;
  };
  const close = (): void => {
    for (const details of opened.splice(0)) details.open = false;
  };
  addEventListener("beforeprint", open, { signal });
  addEventListener("afterprint", close, { signal });
}
