import { placeOf, ThemeError } from '../../../core/errors.js';
import { parseJson } from '../../../themes/json.js';

/** What is mistaken for JSON: a sign that gives it away, its name and the cure. The first counts. */
const OTHER_LANGUAGES: [sign: RegExp, name: string, cure: string][] = [
  [/^\s*</, 'HTML or XML', 'Check that its address leads to the tokens themselves'],
  [/^```/m, 'Markdown', 'Pass only what is between its ``` lines'],
  [
    /^(export |import |module\.exports|(const|let|var) \w)/m,
    'JavaScript',
    'Import it, and pass the object that it exports',
  ],
  [/^[$@][\w-]+ ?:/m, 'Sass or Less', 'Compile it to CSS variables'],
  [
    /^(@(import|tailwind|layer|media|font-face|property)\b|([\w.#:*]|\[[a-z])[^\n{]{0,200}(?<!: ?){)/m,
    'CSS without variables',
    'Pass the stylesheet that sets them',
  ],
  [/^[\w".-]+ = /m, 'TOML', 'Convert it to JSON'],
  [/^(?!\s*[{[/])[^]*?(?<![^\n])[\w$"'-]+:\s/, 'YAML', 'Convert it to JSON'],
  [
    /^(?=[^]*[{[])[^]*?(\/[/*]|'|[{,]\s*[\w$]+ ?:|,\s*[\]}])/,
    'JSON5, or JSON with comments',
    'Convert it to JSON, as "npx json5" does',
  ],
];

/** The signs show early, if the text is in another language at all. */
const SEARCH_LENGTH = 100_000;

function causeOfFailure(text: string): string | undefined {
  if (!text.trim()) return 'The file is empty. Export it again';
  const outline = text
    .slice(0, SEARCH_LENGTH)
    .replace(/^\ufeff|\\./g, '')
    .replace(/"[^"\n]*"?/g, '""');
  const [, name, cure] = OTHER_LANGUAGES.find(([sign]) => sign.test(outline)) ?? [];
  return name && `The file looks like ${name}, which is not read. ${cure}`;
}

/** A file's text, unless it is parsed already. */
export function decode(contents: unknown, url?: string): unknown {
  // Node's `readFile` gives bytes unless it is told an encoding.
  const text = ArrayBuffer.isView(contents)
    ? new TextDecoder().decode(contents as Uint8Array)
    : contents;
  if (typeof text !== 'string') return text;
  // The caller decodes the file, and decoders mark the bytes they cannot read instead of failing.
  // UTF-16 that has no byte order mark shows by its zero bytes.
  const damage = text.search(/[\ufffd\0]/);
  if (damage < 0) return text;
  const message = 'The file was read in the wrong encoding; save it as UTF-8';
  throw new ThemeError('invalid-json', message, placeOf({ text, url }, damage));
}

/** Parses text, and passes on what is parsed already. */
export function readJson(contents: unknown, url?: string): unknown {
  const text = decode(contents, url);
  if (typeof text !== 'string') return text;
  try {
    return parseJson(text, url);
  } catch (error) {
    const cause = causeOfFailure(text);
    if (cause && error instanceof ThemeError) error.message = `${cause}. ${error.message}`;
    throw error;
  }
}
