import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).flatMap((file) =>
    file.endsWith('.md') ? `docs/${file}` : [],
  ),
];

const HEADING_OR_SAMPLE =
  /^#+ (.+)|(?:\]\(\.\.\/\.\.\/(demo\/[^)]+)\):\n\n)?^```\w*\n([^]*?)^```/gm;

/** A page's code blocks. One that follows a link into demo/ has that path as its `file`. */
export function samplesOn(page) {
  let section;
  return [...readFileSync(page, 'utf8').matchAll(HEADING_OR_SAMPLE)].flatMap(
    ([, heading, file, code]) => {
      section = heading ?? section;
      return heading ? [] : { section, file: file && decodeURI(file), code };
    },
  );
}

/** The code under one heading, for a check that builds on another section. */
export const codeIn = (page, heading) =>
  samplesOn(page).flatMap(({ section, file, code }) => (section === heading && !file ? code : []));

/** What a sample says that it logs, in comments after its calls. */
export const promisedLogs = (code) => code.match(/(?<=console\.log.*\/\/ ).*/g) ?? [];
