import { addThemeWishes } from '../../choice/attributes.js';
import type { Wishes } from '../../choice/overrides.js';
import type { InheritedOptions } from '../../style/options.js';
import { isGlobal } from '../../style/config.js';
import type { Region } from '../scope.js';

/** A global provider also writes the attributes of the global ones around it. */
function optionsOnRoot(region?: Region): InheritedOptions[] {
  const input = region?.look?.input;
  return input ? [...(isGlobal(input) ? [input.options] : []), ...optionsOnRoot(region.outer)] : [];
}

/** The attributes that name a region's scheme and theme, if it is to have any. */
export function themeAttributes(region: Region): Wishes {
  const look = region.look!;
  const { input } = look;
  const wishes: Wishes = {};
  for (const options of isGlobal(input) ? optionsOnRoot(region) : [input.options])
    addThemeWishes(wishes, options, look);
  return wishes;
}
