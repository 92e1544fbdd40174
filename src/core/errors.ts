/** Where a problem is. Lines and columns count from 1. */
export interface ErrorPlace {
  token?: string;
  url?: string;
  line?: number;
  column?: number;
}

/** A problem with a stylesheet or a theme. Its message ends with the place, where there is one. */
export class ThemeError extends Error {
  override name = 'ThemeError';
  /** The kind of problem. The codes are listed in docs/reference/errors.md. */
  declare readonly code: string;
  declare readonly token?: string;
  declare readonly url?: string;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: string, message: string, place: ErrorPlace = {}) {
    const where = [place.url, place.line && `line ${place.line}, column ${place.column}`]
      .filter(Boolean)
      .join(', ');
    super(where ? `${message} (${where})` : message);
    // Safari gives every error the line and column of the script that made it.
    Object.assign(this, { code, line: undefined, column: undefined }, place);
  }
}

/** Receives each problem that was worked around. */
export type Report = (error: ThemeError) => void;

export const warn: Report = (error) => console.warn(error);

export function placeOf({ text, url }: { text: string; url?: string }, offset: number): ErrorPlace {
  let line = 1;
  let lineStart = 0;
  for (let next; (next = text.indexOf('\n', lineStart) + 1) && next <= offset; line++) {
    lineStart = next;
  }
  return { url, line, column: offset - lineStart + 1 };
}

/** A plugin, a context consumer or a `calculateVariants` of the page's can throw anything. */
export const asThemeError = (error: unknown): ThemeError =>
  error instanceof ThemeError
    ? error
    : Object.assign(new ThemeError('invalid-option', String(error)), { cause: error });

/** Gives nothing if the step throws. */
export function attempt<Result>(step: () => Result, report: Report): Result | undefined {
  try {
    return step();
  } catch (error) {
    report(asThemeError(error));
  }
}

/** Unlike `attempt`, this lets any other kind of error through. */
export function catchThemeError<Result>(
  step: () => Result,
  instead: (problem: ThemeError) => Result,
): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    return instead(error);
  }
}

/** An error for a name that is not among `names`. `place` says where it was found, if that helps. */
export const unknownName = (
  code: string,
  kind: string,
  name: unknown,
  names: Iterable<string>,
  place = '',
): ThemeError =>
  new ThemeError(
    code,
    `No ${kind} "${name}"${place}; there are: ${[...names].join(', ') || 'none'}`,
  );

export function checkKnown(
  code: string,
  kind: string,
  name: unknown,
  names: readonly string[],
): void {
  if (!names.includes(name as string)) throw unknownName(code, kind, name, names);
}
