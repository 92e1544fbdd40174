/** The name of the `<meta>` in which a server's rules look for the choice that is stored under `key`. */
export const storedMetaName = (key: string): string => `theme-provider:${key}`;

/** Has the server's rules, for as long as they are in force, follow the visitor's choice. */
export function noteChoice(page: Document, key: string, content = ''): void {
  const name = storedMetaName(key);
  const metas = [...page.head.querySelectorAll('meta')].filter((each) => each.name === name);
  if (!metas.length) page.head.append(Object.assign(page.createElement('meta'), { name, content }));
  for (const meta of metas) if (meta.content !== content) meta.content = content;
}
