import { isolateStyling } from '../../features/isolate/style.js';
import { nativeStyling } from '../../features/native/style.js';
import type { InheritedOptions } from '../../style/options.js';
import type { Styling } from '../../style/styling.js';

const STYLINGS: [Styling, ...inputs: (keyof InheritedOptions)[]][] = [
  [nativeStyling, 'native'],
  [isolateStyling, 'isolate', 'rootFontSize'],
];

/** Those of the features that these options turn on. */
export const stylingsFor = (options: InheritedOptions): Styling[] =>
  STYLINGS.filter(([, ...inputs]) => inputs.some((input) => options[input])).map(([each]) => each);
