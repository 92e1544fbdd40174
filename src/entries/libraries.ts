export type { PresetInputs } from '../authoring/presets/shared/preset.js';
export { bootstrap } from '../authoring/presets/bootstrap.js';
export { daisyui } from '../authoring/presets/daisyui.js';
export { pico } from '../authoring/presets/pico.js';
export { radix } from '../authoring/presets/radix.js';
export { shadcn, type ShadcnOptions } from '../authoring/presets/shadcn.js';
export { tailwind } from '../authoring/presets/tailwind.js';
