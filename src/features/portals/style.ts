import type { ReaderExtension, Role, SelectorTraits } from '../../core/prefix/readings.js';
import {
  appendable,
  isSiblingCombinator,
  piecesOf,
  splitLeading,
  type Leading,
} from '../../core/prefix/selector.js';
import type { StyleConfig, StyleHooks } from '../../style/config.js';
import { inclusiveReader } from '../shared/inclusive-reader.js';

/** A portal is content as well as a root: `.dialog` matches it, and so does `body .dialog`. */
const portalReader: ReaderExtension = (Reader) =>
  class extends Reader {
    protected override confine(selector: string, traits: SelectorTraits): string {
      return super.confine(selector, { ...traits, hasRootReadings: false });
    }

    protected override contentAfter(leading: Leading, role: Role): string[][] {
      const ways = super.contentAfter(leading, role);
      const { compound, combinator, rest } = splitLeading(leading.next);
      if (!compound.length || isSiblingCombinator(combinator)) return ways;
      return [...ways, [...compound.map(appendable), ...piecesOf(rest)]];
    }
  };

const portalStyle: StyleHooks = {
  name: 'portal',
  compile: () => ({ readers: [inclusiveReader, portalReader] }),
};

/** That of an inner provider with no inputs of its own. */
export const portalConfig = (config: StyleConfig, isConfined: boolean): StyleConfig => ({
  ...config,
  hooks: [portalStyle, ...config.hooks],
  environment: { ...config.environment, isConfined },
  levels: [...config.levels, { sheets: [] }],
  isPortal: true,
  hasShadow: false,
});
