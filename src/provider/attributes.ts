import { addThemeAttributes, WRITTEN_AHEAD } from '../choice/attributes.js';
import { force, FORCED_META } from '../choice/forcing.js';
import { overrideThemeColor } from '../choice/meta-tags.js';
import type { Override, OverrideValues } from '../choice/overrides.js';
import { isGlobal } from '../style/config.js';
import type { InheritedOptions } from '../style/options.js';
import type { ProviderState } from '../style/state.js';
import { pageOverrides } from './events.js';
import { globalProvidersIn, rankOf, type Scope } from './nesting.js';
import type { ProviderHost } from './sources.js';

/** A global provider also writes the attributes of the global ones around it. */
function optionsOnRoot(scope?: Scope): InheritedOptions[] {
  const config = scope?.state?.config;
  return config
    ? [...(isGlobal(config) ? [config.options] : []), ...optionsOnRoot(scope.outer)]
    : [];
}

/** Returns the attributes that `schemeAttribute` and `themeAttribute` ask for. */
export function themeAttributes(scope: Scope): OverrideValues {
  const state = scope.state!;
  const { config } = state;
  const attributes: OverrideValues = {};
  // Earlier scripts gave a theme without a scheme the outer one's. Their pages are taken over unchanged.
  const keepsScheme = !state.scheme && Reflect.get(scope.element, WRITTEN_AHEAD) === 'server';
  const own = keepsScheme ? { ...config.options, schemeAttribute: undefined } : config.options;
  for (const options of isGlobal(config) ? optionsOnRoot(scope) : [own])
    addThemeAttributes(attributes, options, state);
  return attributes;
}

/** Returns the theme's colour, `null` for the page's own, or nothing if the provider has no say. */
function browserColor(host: Element, state: ProviderState): string | null | undefined {
  const { theme, config, style } = state;
  if (!isGlobal(config) || !theme.name) return;
  // A built-in theme's colour is its background, so it gives way when the page overrides that.
  const givesWay =
    theme.themeColor === style.builtIn.get('background') && pageOverrides(host, state)?.background;
  return (!givesWay && theme.themeColor) || (config.levels.length > 1 ? null : undefined);
}

const colorOverrides = new WeakMap<Element, Override | undefined>();

/** Keeps a global provider's colour in `<meta name="theme-color">`. */
export function applyThemeColor(scope: Scope): void {
  const host = scope.provider;
  const color = host.isConnected ? browserColor(host, scope.state!) : undefined;
  const override = color === undefined ? undefined : overrideThemeColor(host.ownerDocument);
  const last = colorOverrides.get(host);
  if (override !== last) {
    last?.(host);
    colorOverrides.set(host, override);
  }
  override?.(host, { color: color! }, rankOf(scope));
}

const metas = new WeakMap<Element, HTMLMetaElement>();

/** Keeps a forcing `<meta>` on the page while a global provider has a `forcedTheme`. */
export function syncForcedMeta(host: ProviderHost): void {
  const name = (host.global && host.isConnected && host.forcedTheme) || '';
  if (name === (metas.get(host)?.content ?? '')) return;
  const page = host.ownerDocument;
  const meta = metas.get(host) ?? Object.assign(page.createElement('meta'), { name: FORCED_META });
  metas.set(host, meta);
  meta.remove();
  // The last `<meta>` wins, so they stand in the order of their providers, whichever forced first.
  for (const provider of name ? globalProvidersIn(page) : []) {
    const each = metas.get(provider);
    if (each === meta || each?.content) page.head.append(each);
  }
  force(meta, name);
}
