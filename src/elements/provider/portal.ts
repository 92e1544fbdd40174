import { ThemeError } from '../../core/errors.js';
import { styleFor } from '../../themes/style.js';
import { asBranch, Branch } from './branch.js';
import { entries } from './registry.js';

/** Themes `element` as an inner provider with no inputs of its own. Gives the function to stop. */
export function attachPortal(owner: Branch, element: Element): () => void {
  const earlier = asBranch(entries.get(element));
  if (earlier && !earlier.isPortal)
    throw new ThemeError('invalid-option', 'A provider cannot be a portal');
  if (earlier) detach(earlier);
  const portal = new Branch(element, owner.provider, (_, isConfined) => {
    const look = owner.look!;
    const input = {
      ...look.input,
      layers: [...look.input.layers, { sheets: [] }],
      isConfined,
    };
    return { ...look, input, style: styleFor(input) };
  });
  portal.link(owner);
  portal.relinkInner();
  owner.provider.requestUpdate();
  return () => detach(portal);
}

function detach(portal: Branch): void {
  if (!portal.parent) return;
  entries.delete(portal.element);
  portal.link();
  portal.region.clear();
  portal.relinkInner();
  // A paint tells the switchers inside that they have another provider.
  portal.provider.requestUpdate();
}
