// Turns the custom elements manifest into the files from which editors complete tags and attributes.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['src/provider', 'src/switcher', 'src/editor'];

/** The manifest gives a type as it is written, so an alias such as `MenuPlacement` is looked up. */
function readAliases() {
  const text = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  )
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  return new Map([...text.matchAll(/^export type (\w+) = ('.*');$/gm)].map(([, ...pair]) => pair));
}

/** An attribute with what can be written for it: nothing but its name, or one of some keywords. */
function readAttribute({ name, description, type }, aliases) {
  const members = type.text
    .split(' | ')
    .flatMap((each) => (aliases.get(each) ?? each).split(' | '));
  const keywords = members.flatMap((each) => /^'(.*)'$/.exec(each)?.[1] ?? []);
  return { name, description, isFlag: members.includes('boolean'), keywords };
}

function readElements({ modules }) {
  const aliases = readAliases();
  return modules
    .flatMap(({ declarations }) => declarations.filter(({ tagName }) => tagName))
    .map((element) => ({
      ...element,
      attributes: element.attributes.map((each) => readAttribute(each, aliases)),
    }));
}

const forVsCode = (elements) => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map(({ name, description, isFlag, keywords }) => ({
      name,
      description: { kind: 'markdown', value: description },
      // "v" is VS Code's name for an attribute that takes no value.
      ...(isFlag && { valueSet: 'v' }),
      ...(keywords.length && { values: keywords.map((keyword) => ({ name: keyword })) }),
    })),
  })),
});

const described = (items = []) => items.map(({ name, description }) => ({ name, description }));

const isProperty = ({ kind, privacy, static: isStatic }) =>
  kind === 'field' && privacy !== 'private' && !isStatic;

function webTypesValue({ isFlag, keywords }) {
  if (isFlag) return { kind: 'no-value', type: 'boolean' };
  return { kind: 'plain', type: keywords.length ? keywords.map((each) => `'${each}'`) : 'string' };
}

const forJetBrains = (elements, { name, version }) => ({
  $schema: 'https://json.schemastore.org/web-types',
  name,
  version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: element.description,
        attributes: element.attributes.map((attribute) => ({
          name: attribute.name,
          description: attribute.description,
          value: webTypesValue(attribute),
        })),
        js: {
          properties: described(element.members.filter(isProperty)),
          events: described(element.events),
        },
        css: { properties: described(element.cssProperties), parts: described(element.cssParts) },
      })),
    },
  },
});

/** A plugin for the manifest's analyzer. It goes last, when the manifest is complete. */
export const editorData = {
  name: 'editor-data',
  packageLinkPhase({ customElementsManifest }) {
    const elements = readElements(customElementsManifest);
    const project = JSON.parse(readFileSync('package.json', 'utf8'));
    const write = (path, data) => writeFileSync(path, `${JSON.stringify(data, null, 2)}\n`);
    mkdirSync('dist', { recursive: true });
    write('dist/vscode.html-custom-data.json', forVsCode(elements));
    write(project['web-types'], forJetBrains(elements, project));
  },
};
