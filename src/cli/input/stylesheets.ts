import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { checkLimit, MAX_CSS_LENGTH } from '../../core/limits.js';
import { readStylesheet, type Stylesheet } from '../../core/stylesheet.js';
import type { CssNode } from '../../core/syntax/nodes.js';
import { importUrlsOf, withImports } from '../../features/shared/loading/imports.js';
import type { Call } from '../flags.js';
import { InputError, placeIn, problemFrom, shownPath, type Problem } from '../problems.js';
import { identityOf, statOf, type InputFiles, type SourceFile } from './files.js';
import { parseJsonFile } from './json.js';
import { isLocal } from './urls.js';

/** An `@import` of another site's file or of a path from `/`, which only a browser can follow. */
export interface RemoteImport {
  node: CssNode;
  /** It is inside a file that was imported with a layer or a condition. */
  isNested: boolean;
  /** The rules of another file come before it. */
  followsRules: boolean;
}

export interface Stylesheets {
  /** All the rules in the order of the cascade, with each imported file in its import's place. */
  nodes: CssNode[];
  remoteImports: RemoteImport[];
  /** What the parser skipped or closed. */
  problems: Problem[];
}

const INLINE_CSS = resolve('<css>');

/** The stylesheet that a package names as its own, for `@import "bootstrap"`. */
function mainStylesheetOf(folder: string, files: InputFiles): string | undefined {
  const manifest = join(folder, 'package.json');
  if (!files.isFile(manifest)) return;
  const { exports, style, main } = Object(parseJsonFile(files.read(manifest)));
  const names: unknown[] = [exports?.['.']?.style, exports?.['.'], style, main];
  const name = names.find((each) => typeof each === 'string' && each.endsWith('.css'));
  return name ? join(folder, `${name}`) : undefined;
}

function inPackage(path: string, importer: string, files: InputFiles): string | undefined {
  // With pnpm, a package's own dependencies lie beside the folder that its link leads to.
  const { resolve: resolveModule } = createRequire(
    statOf(importer)?.isFile() ? realpathSync(importer) : importer,
  );
  for (const folder of resolveModule.paths(path) ?? []) {
    const start = join(folder, path);
    const file = [start, `${start}.css`].find((each) => files.isFile(each));
    const found = file ?? mainStylesheetOf(start, files);
    if (found) return found;
  }
  try {
    const exported = resolveModule(path);
    return exported.endsWith('.css') ? exported : undefined;
  } catch {
    // No package exports it, so the message will name the file beside the importer.
  }
}

/** As bundlers do, this looks for a bare name beside the importer first, and then in the packages. */
function importedFile(address: string, importer: string, files: InputFiles): string {
  const path = unescape(address.replace(/[?#][^]*/, ''));
  const beside = resolve(dirname(importer), path);
  const own = [beside, `${beside}.css`].find((each) => files.isFile(each));
  if (own || path.startsWith('.')) return own ?? beside;
  return inPackage(path.replace(/^~/, ''), importer, files) ?? beside;
}

/** These would parse as CSS in part, and the rest would get a message for each line. */
function checkLanguage({ text, url }: SourceFile): void {
  const extension = extname(url).toLowerCase();
  const message =
    (/^\.(s[ac]ss|less|styl)$/.test(extension) && 'This is not plain CSS. Compile it first') ||
    (/^\.json[c5]?$/.test(extension) && 'This is not a stylesheet. Give it with --themes') ||
    (/^\s*<[!a-z](?!-)/i.test(text) && 'This is markup. Give a stylesheet');
  if (message) throw new InputError('load-failed', message, { file: url });
}

/** Browsers are meant to skip `*zoom: 1`, which is for Internet Explorer, and Tailwind's `--color-*: initial`. */
function isDeliberate({ text }: SourceFile, { line = 1, column = 1 }: Problem): boolean {
  const written = text.split('\n', line).at(-1)!;
  return /^(\*[\w-]+|--[\w-]*\*) ?:/.test(written.slice(column - 1));
}

/** Reads the stylesheets of a call, and those that they import. */
export function readStylesheets(call: Call, files: InputFiles): Stylesheets {
  const remoteImports: RemoteImport[] = [];
  const problemsByFile = new Map<string, Problem[]>();
  let length = 0;

  function load(source: SourceFile, importers: string[], isNested: boolean): Stylesheet {
    checkLanguage(source);
    checkLimit('CSS text', (length += source.text.length), MAX_CSS_LENGTH, { url: source.url });
    const sheet = readStylesheet(source);
    const chain = [...importers, source.url];
    const imports = new Map<string, Stylesheet>();
    for (const node of sheet.importRules) {
      const alone = withImports(
        { ...sheet, importRules: [node], takeNodes: () => [node] },
        new Map(),
      );
      const [address] = importUrlsOf(alone);
      if (address === undefined) continue;
      if (!isLocal(address)) {
        remoteImports.push({ node, isNested, followsRules: problemsByFile.size > 0 });
        continue;
      }
      const place = placeIn(node.source, node.offset);
      const file = importedFile(address, source.url, files);
      const start = chain.map(identityOf).indexOf(identityOf(file));
      if (start >= 0) {
        const circle = [...chain.slice(start), file].map(shownPath).join(' → ');
        const message = `These files import each other: ${circle}. Remove one of the imports`;
        throw new InputError('import-cycle', message, place);
      }
      // An import that is left unfilled gives only the blocks for its conditions.
      const hasConditions = alone.takeNodes().length > 0;
      imports.set(address, load(files.read(file, place), chain, isNested || hasConditions));
    }
    const problems = withImports(sheet, new Map()).problems.map((error) => problemFrom(error));
    problemsByFile.set(
      source.url,
      problems.filter((problem) => !isDeliberate(source, problem)),
    );
    return withImports(sheet, imports);
  }

  const paths = new Set(call.files.flatMap((pattern) => files.expand(pattern)));
  const sources = [...paths].map((path) => files.read(path));
  if (call.flags.css) sources.push({ text: call.flags.css, url: INLINE_CSS });
  const nodes = sources.flatMap((source) => load(source, [], false).takeNodes());
  return { nodes, remoteImports, problems: [...problemsByFile.values()].flat() };
}
