const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/**
 * The colour seen when `layers` are painted on white, first to last. The browser does the painting
 * because imported files use colour spaces that the colour functions do not read.
 */
export function toHex(...layers) {
  if (/^#[\da-f]{6}$/i.test(layers.at(-1))) return layers.at(-1).toLowerCase();
  for (const color of ['#fff', ...layers]) {
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
  }
  const channels = [...pixel.getImageData(0, 0, 1, 1).data].slice(0, 3);
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
