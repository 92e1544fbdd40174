import { isObject } from '../../../core/entries.js';
import { ThemeError } from '../../../core/errors.js';
import { checkLimit, MAX_DEPTH, MAX_TOKENS } from '../../../core/limits.js';
import type { Loader } from '../input/loader.js';
import { isRecord, type Source } from '../members.js';
import { failDocument } from '../problems.js';
import { pointerKeys } from '../reader/tree.js';
import type { Spend } from './plan.js';

/** A part of some file, and how it was reached. */
export interface Place {
  value: unknown;
  /** As `load` knows it. Empty for the resolver document. */
  file: string;
  /** The references that were followed to get here. */
  trail: string[];
}

/** A path that was written in `file`, as it would be written in the resolver document. */
function pathFrom(file: string, path: string): string {
  if (!file || URL.canParse(path)) return path;
  if (URL.canParse(file)) return new URL(path, file).href;
  if (path[0] === '/') return path;
  return file.slice(0, file.lastIndexOf('/') + 1) + path.replace(/^\.\//, '');
}

/** Follows the reference objects of a resolver document, within it and into other files. */
export function referenceFollower(
  root: Source,
  loader: Loader,
  spend: Spend,
): (place: Place, allowsModifier?: boolean) => Promise<Place> {
  let count = 0;

  return async function follow(place, allowsModifier = false): Promise<Place> {
    if (!isRecord(place.value) || place.value.$ref === undefined) return place;
    const { $ref, ...overrides } = place.value;
    if (typeof $ref !== 'string') failDocument(`A $ref is not text: ${JSON.stringify($ref)}`);
    const [path = '', pointer = ''] = $ref.split('#');
    const file = path ? pathFrom(place.file, path) : place.file;
    const keys = pointer ? pointerKeys(pointer.replace(/^\//, '')) : [];
    if (!file && keys[0] === 'resolutionOrder')
      failDocument(`"${$ref}" points into resolutionOrder`);
    if (!file && keys[0] === 'modifiers' && !allowsModifier) {
      failDocument(`"${$ref}" points at a modifier, which only resolutionOrder may do`);
    }

    const step = `${file}#${pointer}`;
    const trail = [...place.trail, step];
    if (place.trail.includes(step)) {
      throw new ThemeError('token-cycle', `References form a loop: ${trail.join(' → ')}`);
    }
    checkLimit('A chain of references', trail.length, MAX_DEPTH);
    // Sets that each name the next one twice would double the work at every step.
    checkLimit('The number of references', ++count, MAX_TOKENS);

    let value = file ? await loader(file) : root;
    for (const key of keys) {
      if (!isObject(value) || !Object.hasOwn(value, key)) {
        throw new ThemeError('missing-token', `"${$ref}" leads nowhere`, {
          url: place.file || undefined,
        });
      }
      value = value[key];
    }
    const target = await follow({ value, file, trail }, allowsModifier);
    if (!isRecord(target.value) || !Object.keys(overrides).length) return target;
    // Past the limit, the references that are still pending must fail without listing the keys.
    spend(1);
    spend(Object.keys(target.value).length);
    return { ...target, value: { ...target.value, ...overrides } };
  };
}
