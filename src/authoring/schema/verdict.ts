import type { Known } from '../values/quantity.js';

/** The CSS to let through, or why a value of the right type is not allowed. */
export type Verdict = { css: string } | { refusal: string };

export interface Restrictions {
  min?: Known;
  max?: Known;
  origins: string[];
}
