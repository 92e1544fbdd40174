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
  return (name) =>
    patterns.some((pattern) =>
      pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
    );
}
