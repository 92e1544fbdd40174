import { force, FORCED_META } from '../../choice/forcing.js';
import type { ProviderHost } from '../state.js';

const metas = new WeakMap<Element, HTMLMetaElement>();

/** While a global provider has a `forcedTheme`, so has everything else that themes the whole page. */
export function forcePage(host: ProviderHost): void {
  const name = (host.global && host.isConnected && host.forcedTheme) || '';
  if (name === (metas.get(host)?.content ?? '')) return;
  const page = host.ownerDocument;
  const meta = metas.get(host) ?? Object.assign(page.createElement('meta'), { name: FORCED_META });
  metas.set(host, meta);
  if (!name) meta.remove();
  else if (!meta.isConnected) page.head.append(meta);
  force(meta, name);
}
