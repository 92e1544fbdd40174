/** Names, each with an optional trailing `*`: a list, or one string with spaces between them. */
export type Keep = string | readonly string[];

export function keepMatcher(keep: Keep = []): (name: string) => boolean {
  const patterns =
    [keep]
      .flat()
      .join(' ')
      .match(/\S+/g)
      ?.map((name) => name.replace(/^--/, '')) ?? [];
  if (!patterns.length) return () => false;
  const names = new Set(patterns);
  const prefixes = patterns
    .filter((pattern) => pattern.endsWith('*'))
    .map((pattern) => pattern.slice(0, -1));
  return (name) => names.has(name) || prefixes.some((prefix) => name.startsWith(prefix));
}
