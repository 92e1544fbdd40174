export { shadcn, type ShadcnOptions } from '../authoring/presets/shadcn.js';
export type { PresetInputs } from '../authoring/presets/shared/preset.js';
