/** Runs in the page: notes each colour that these elements have in any frame that shows them. */
export function watchFrames(selectors) {
  const seen = Object.fromEntries(selectors.map((selector) => [selector, new Set()]));
  window.takeColors = () =>
    Object.fromEntries(
      selectors.flatMap((selector) => {
        const colors = [...seen[selector]];
        seen[selector].clear();
        return colors.length ? [[selector, colors]] : [];
      }),
    );
  // A resize is reported after the frame's own scripts have run, just ahead of its paint.
  const observer = new ResizeObserver(() => {
    for (const selector of selectors) {
      const element = document.querySelector(selector);
      if (element?.checkVisibility()) seen[selector].add(getComputedStyle(element).color);
    }
  });
  (function onFrame() {
    observer.disconnect();
    if (document.querySelector('nav')) observer.observe(document.documentElement);
    requestAnimationFrame(onFrame);
  })();
}
