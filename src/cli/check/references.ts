import { obtain } from '../../core/cache.js';
import { unquote } from '../../core/syntax/characters.js';
import { isKeyframes, type CssNode } from '../../core/syntax/nodes.js';
import { fill, isSlot, type Part, type Lookup } from '../../core/template/slots.js';
import { compileValue } from '../../core/template/substitute.js';
import { keepMatcher } from '../../core/tokens/keep.js';
import { tokenName } from '../../core/tokens/resolve.js';
import { withVariants } from '../../themes/variants.js';
import type { Flags } from '../flags.js';
import { variablesIn, type Inputs } from '../input/inputs.js';
import { placeIn, type Problem } from '../problems.js';
import { describeCases, suggestionFor, themesOf, type ThemeCase } from './cases.js';

const HOLDS_DESCRIPTORS = /^(font-face|property|counter-style|font-palette-values)$/;

/** A `var()` that has no value in these does no harm, or is a parameter. */
const LENIENT_RULE = /^(supports|function)$/;

const IN_PACKAGE = /[\\/]node_modules[\\/]/;

/** Bootstrap uses these and never sets them, and sites without a bundler keep a copy of it. */
const UNSET_IN_BOOTSTRAP = /^bs-(body-text-align|(nav-link|breadcrumb)-font-size)$/;

type Explanation = Pick<Problem, 'message' | 'suggestion'>;

/** Whether a variable is set by something that the stylesheets and the themes do not show. */
export function keptBy({ themes }: Inputs): (name: string) => boolean {
  const isKept = keepMatcher(themes.inputs.keep);
  return (name) => isKept(name) || name.startsWith('tp-');
}

/** A rule such as `.dark .card` applies only in the themes that it names, if it names any. */
function casesNamedBy(around: CssNode[], cases: ThemeCase[]): ThemeCase[] {
  const namedBy = (selector: string): ThemeCase[] => {
    const marks =
      selector.replace(/:not\([^)]*\)/g, '').match(/(?:[.=]|scheme: ?)["']?[\w-]+/g) ?? [];
    const words = marks.map((mark) => mark.replace(/^(?:[.=]|scheme: ?)["']?(?:theme-)?/, ''));
    return cases.filter(({ theme, scheme }) => words.includes(theme) || words.includes(scheme!));
  };
  for (const { body } of around) {
    const named = body.split(',').map(namedBy);
    if (named.every(({ length }) => length))
      return cases.filter((each) => named.flat().includes(each));
  }
  return cases;
}

/** The values in which a stylesheet can name keyframes. */
const animationValuesIn = (nodes: CssNode[]): string[] =>
  nodes.flatMap(({ name, body, children }) =>
    children ? animationValuesIn(children) : /^--|animation/.test(name) ? body : [],
  );

function offsetOf(name: string, { offset, head, body }: CssNode): number {
  const reference = [...body.matchAll(/var\(\s*--([^\s,)]+)\s*\)/gi)].find(
    ([, each]) => each === name,
  );
  return offset + (reference ? head.length + reference.index : 0);
}

/** Reports each `var()` that has no value in some theme, by the rule with which the compiler prunes. */
export function checkReferences(inputs: Inputs, cases: ThemeCase[], flags: Flags): Problem[] {
  const { declared } = inputs.variables;
  const { varPrefix = inputs.themes.inputs.varPrefix } = flags;
  const isKept = keptBy(inputs);
  const hasThemes = !!inputs.themes.inputs.themes;
  const tokensByCase = cases.map(({ values }) => withVariants(values, () => {}));
  const tokenNames = new Set(cases.flatMap(({ values }) => [...values.keys()]));
  const known = [...tokenNames].flatMap((name) => (varPrefix ? [name, varPrefix + name] : name));
  const suggestions = new Map<string, string | undefined>();
  const missingByText = new Map<string, Map<string, ThemeCase[]>>();
  const leftToUsers = new Set<string>();
  let played: Set<string> | undefined;
  const problems: Problem[] = [];
  const isToken = (name: string): boolean =>
    tokensByCase.some((tokens) => tokens.has(tokenName(tokens, name, varPrefix)));

  function missingIn(part: Part<Lookup>): Map<string, ThemeCase[]> {
    const missing = new Map<string, ThemeCase[]>();
    if (!isSlot(part)) return missing;
    tokensByCase.forEach((tokens, index) => {
      const lookup: Lookup = {
        missing: [],
        token: (name) => tokens.get(tokenName(tokens, name, varPrefix)),
        isDeclared: (name) => declared.has(name),
      };
      fill(part, lookup);
      for (const name of new Set(lookup.missing))
        obtain(missing, name, () => []).push(cases[index]!);
    });
    return missing;
  }

  /** Says why a variable has no value, and what to do about it. */
  function explain(name: string, lacking: ThemeCase[], isLiteral: boolean): Explanation {
    if (isLiteral && (declared.has(name) || isKept(name)))
      return {
        message: `Browsers do not read var(--${name}) in this at-rule. Make it a token, or write its value`,
      };
    const cause = `--${name} is not defined by the CSS${hasThemes ? ` or by ${describeCases(lacking)}` : ''}`;
    if (isToken(name)) {
      const own = [...lacking[0]!.values.keys()].filter((each) =>
        cases.some(({ values }) => !values.has(each)),
      );
      const suggestion = suggestionFor(name, own);
      const cure = suggestion
        ? `Is "${suggestion}" misspelt there?`
        : 'Add it there, or give the var() a fallback';
      return { message: `${cause}. ${cure}`, suggestion };
    }
    const suggestion = obtain(suggestions, name, () =>
      suggestionFor(name, [...known, ...declared]),
    );
    const cure = suggestion
      ? `Did you mean --${suggestion}?`
      : 'Define it, give the var() a fallback, or name it with --keep if something else sets it';
    return { message: `${cause}. ${cure}`, suggestion };
  }

  function report(node: CssNode, name: string, lacking: ThemeCase[], isLiteral: boolean): void {
    if (UNSET_IN_BOOTSTRAP.test(name) && !isToken(name)) return;
    const place = placeIn(node.source, offsetOf(name, node));
    // Libraries leave some variables for their users to set, and a user cannot edit a library.
    const isOptional = IN_PACKAGE.test(place.file!) && !isToken(name);
    if (isOptional && leftToUsers.has(name)) return;
    if (isOptional) leftToUsers.add(name);
    problems.push({
      ...place,
      severity: isOptional ? 'warning' : 'error',
      code: 'missing-token',
      ...explain(name, lacking, isLiteral),
      token: name,
      themes: hasThemes ? themesOf(lacking) : undefined,
    });
  }

  /** daisyUI's build keeps all its keyframes, also those whose rules and variables it leaves out. */
  function isUnplayed(node: CssNode): boolean {
    if (!isKeyframes(node)) return false;
    const tokenValues = (): string[] => cases.flatMap(({ values }) => [...values.values()]);
    played ??= new Set(
      [...animationValuesIn(inputs.stylesheets.nodes), ...tokenValues()]
        .join()
        .split(/[\s,()"'!]+/),
    );
    return !played.has(unquote(node.body.trim()));
  }

  function visit(nodes: CssNode[], around: CssNode[]): void {
    const areDescriptors = HOLDS_DESCRIPTORS.test(around.at(-1)?.name ?? '');
    for (const node of nodes) {
      const { type, name, body, children } = node;
      const isAtRule = type === 'at-rule';
      // Tailwind's own at-rules, such as `@apply`, are gone before a browser sees them.
      const isRead = isAtRule ? !!children && !LENIENT_RULE.test(name) : type === 'declaration';
      const isLiteral = isAtRule || areDescriptors;
      // Most values use only what the CSS declares, and need no closer look.
      if (isRead && variablesIn(body).some((each) => isLiteral || !declared.has(each))) {
        const missing = obtain(missingByText, `${isLiteral}${body}`, () =>
          missingIn(compileValue(body, { isKept, isLiteral })),
        );
        for (const [variable, all] of missing) {
          const named = all.length < cases.length ? casesNamedBy(around, cases) : cases;
          const lacking = all.filter((each) => named.includes(each));
          if (lacking.length && !around.some(isUnplayed))
            report(node, variable, lacking, isLiteral);
        }
      }
      if (children && name !== 'function') visit(children, [...around, node]);
    }
  }

  visit(inputs.stylesheets.nodes, []);
  return problems;
}
