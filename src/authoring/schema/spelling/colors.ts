import { colorsNamed } from 'culori/fn';
import { nearMisses } from '../../../core/nearest-name.js';

/** Android and Flutter put the alpha first. */
const ALPHA_FIRST = /^0x([\da-f]{2})([\da-f]{6})$/;
/** As in `255, 0, 0`, `R255 G0 B0`, `rgba(255; 0; 0; 0.5)` or `hsl 222 47% 11%`. */
const LOOSE_CHANNELS = /^(rgb|hsl)?a?[\d\s.,;:%°()[\]/=rgb]+$/;
const ONLY_HEX = /^[^#]*(#[\da-f]+)(?![\w#])[^#\d]*$/;

/** The function that three numbers most likely belong in. */
function openCall(channels: string[], named: string | undefined): string | undefined {
  const amounts = channels.map(parseFloat);
  const [first, second] = channels.map((channel) => channel.endsWith('%'));
  if (named !== 'rgb' && !first && second) return `hsl(${channels.join(' ')}`;
  if (named === 'hsl') return;
  // Figma's and Apple's interfaces count each channel from 0 to 1.
  if (amounts.every((amount) => amount <= 1)) {
    return `rgb(${amounts.map((amount) => Math.round(amount * 255)).join(' ')}`;
  }
  if (!named && amounts[0]! <= 1 && amounts[1]! % 1) return `oklch(${channels.join(' ')}`;
  if (amounts.every((amount) => amount <= 255)) return `rgb(${channels.join(' ')}`;
}

function guessFunction(text: string): string[] {
  const loose = LOOSE_CHANNELS.exec(text);
  if (!loose) return [];
  const numbers = text.match(/[\d.]+%?/g) ?? [];
  const call = openCall(numbers.slice(0, 3), loose[1]);
  return call ? [`${[call, ...numbers.slice(3)].join(' / ')})`] : [];
}

/** What may have been meant, the likeliest first. */
export function guessColors(typed: string): string[] {
  const text = typed.toLowerCase();
  return [
    `#${text.replace(ALPHA_FIRST, '$2$1').replace(/^#/, '').replaceAll('o', '0')}`,
    `${text})`,
    text.replace(ONLY_HEX, '$1'),
    ...guessFunction(text),
    ...nearMisses(text, Object.keys(colorsNamed)),
  ];
}
