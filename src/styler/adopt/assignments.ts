const PROPERTY = 'adoptedStyleSheets';

/** Our setters, each with the accessor from other code that it wraps, if there was one. */
const wrapped = new WeakMap<object, PropertyDescriptor | undefined>();

/**
 * `root.adoptedStyleSheets = [mine]` drops our sheets, and no event tells of it. So while a root
 * has any, an accessor on that root passes assignments on, to a session recorder's own accessor
 * if there is one, and then calls `onAssign`.
 */
export function guardAssignments(root: Node, onAssign: () => void): void {
  const existing = Object.getOwnPropertyDescriptor(root, PROPERTY);
  if (existing && (wrapped.has(existing.set!) || !existing.set)) return;
  const inner = Object.create(
    Object.getPrototypeOf(root),
    existing ? { [PROPERTY]: existing } : {},
  );
  const set = (sheets: unknown): void => {
    Reflect.set(inner, PROPERTY, sheets, root);
    onAssign();
  };
  wrapped.set(set, existing);
  Reflect.defineProperty(root, PROPERTY, {
    configurable: true,
    get: () => Reflect.get(inner, PROPERTY, root),
    set,
  });
}

/** Whether other code watches the root's sheets, as only a session recorder does. */
export function isRecorded(root: Node): boolean {
  const { set } = Object.getOwnPropertyDescriptor(root, PROPERTY) ?? {};
  return !!set && (!wrapped.has(set) || !!wrapped.get(set));
}

export function stopGuarding(root: Node): void {
  const { set } = Object.getOwnPropertyDescriptor(root, PROPERTY) ?? {};
  if (!set || !wrapped.has(set)) return;
  const original = wrapped.get(set);
  if (original) Object.defineProperty(root, PROPERTY, original);
  else Reflect.deleteProperty(root, PROPERTY);
}
