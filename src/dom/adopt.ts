export type StyleRoot = Document | ShadowRoot;

/** For each root, our sheets and their ranks. A higher rank comes later in the cascade. */
const wanted = new WeakMap<StyleRoot, Map<CSSStyleSheet, number>>();
/** Our sheets, and the document that each was made for. */
const ours = new WeakMap<CSSStyleSheet, Document>();
const changed = new Set<StyleRoot>();

const PROPERTY = 'adoptedStyleSheets';

export const documentOf = (root: StyleRoot): Document => root.ownerDocument ?? (root as Document);

/** A sheet can be adopted only in the document whose window constructed it. */
export function createSheet(root: StyleRoot, css: string): CSSStyleSheet {
  const sheet = new (documentOf(root).defaultView!.CSSStyleSheet)();
  sheet.replaceSync(css);
  ours.set(sheet, documentOf(root));
  return sheet;
}

/** Not so once a shadow root has moved to another document. */
export const canAdopt = (root: StyleRoot, sheet: CSSStyleSheet): boolean =>
  ours.get(sheet) === documentOf(root);

/** Adopts a sheet with the next batch. */
export function adopt(root: StyleRoot, sheet: CSSStyleSheet, rank: number): void {
  if (!wanted.has(root)) {
    wanted.set(root, new Map());
    watchAssignments(root);
  }
  wanted.get(root)!.set(sheet, rank);
  schedule(root);
}

/** Takes a sheet away with the next batch. */
export function unadopt(root: StyleRoot, sheet: CSSStyleSheet): void {
  if (wanted.get(root)?.delete(sheet)) schedule(root);
}

function schedule(root: StyleRoot): void {
  if (!changed.size) queueMicrotask(flushSheets);
  changed.add(root);
}

/** Applies the batch now: one assignment for each root, which leaves other code's sheets in place. */
export function flushSheets(): void {
  for (const root of changed) {
    const current = [...root[PROPERTY]];
    const own = [...(wanted.get(root) ?? [])]
      .sort((a, b) => a[1] - b[1])
      .map(([sheet]) => sheet)
      .filter((sheet) => canAdopt(root, sheet));
    const next = current.filter((sheet) => !ours.has(sheet));
    const position = current.findIndex((sheet) => ours.has(sheet));
    next.splice(position < 0 ? next.length : position, 0, ...own);
    if (next.length !== current.length || next.some((sheet, index) => sheet !== current[index])) {
      assign(root, next);
    }
    if (!wanted.get(root)?.size && wanted.delete(root)) Reflect.deleteProperty(root, PROPERTY);
  }
  changed.clear();
}

function assign(root: StyleRoot, sheets: CSSStyleSheet[]): void {
  Reflect.set(Object.getPrototypeOf(root), PROPERTY, sheets, root);
}

/**
 * `root.adoptedStyleSheets = [mine]` drops our sheets, and no event tells of it. So while a root
 * has any, an accessor on that root passes assignments through and puts ours back before paint.
 */
function watchAssignments(root: StyleRoot): void {
  Object.defineProperty(root, PROPERTY, {
    configurable: true,
    get: () => Reflect.get(Object.getPrototypeOf(root), PROPERTY, root),
    set(sheets: CSSStyleSheet[]) {
      assign(root, sheets);
      schedule(root);
    },
  });
}
