import { obtain } from '../../core/cache.js';
import { ThemeError, warn, type Report } from '../../core/errors.js';
import { checkLimit, MAX_OUTPUT_LENGTH } from '../../core/limits.js';
import { reportUnknownOptions, type OptionNames } from '../../core/unknown-options.js';
import { listed } from './problems.js';

export interface DesignTokenOptions {
  /**
   * Receives each bad token, which is then left out, and each warning. Without it, the first bad
   * token throws, and warnings go to the console.
   */
  onError?: Report;
  /** With `'infer'`, a bare number gets a unit if its path says that it is a size. */
  units?: 'infer';
  /** Keeps shadcn's bare channels bare, for CSS that says `hsl(var(--primary))`. */
  channels?: boolean;
}

export const OPTION_NAMES: OptionNames<DesignTokenOptions> = {
  onError: true,
  units: true,
  channels: true,
};

/** Its message is the cause, the names of the parts that it is about, and the cure. */
export interface Warning {
  code: 'ambiguous-unit' | 'ambiguous-sets' | 'ambiguous-color' | 'left-out' | 'no-tokens';
  cause: string;
  cure: string;
}

/** A small document can name one large set many times over. */
const MAX_WORK = 1_000_000;

/** One call of a token reader: its options, the work it has done, and what it has to tell. */
export class Reading {
  readonly keepsChannels: boolean;
  readonly infersUnits: boolean;
  readonly onError?: Report;
  readonly #told = new Set<string>();
  readonly #noted = new Map<string, Warning & { names: string[] }>();
  #work = 0;
  #length = 0;

  constructor(caller: string, options: DesignTokenOptions, names: Record<string, true>) {
    const { onError, units, channels } = options;
    reportUnknownOptions(caller, options, names, onError);
    if (units !== undefined && units !== 'infer') {
      throw new ThemeError('invalid-option', "The option units must be 'infer', or be left out");
    }
    this.onError = onError;
    this.keepsChannels = Boolean(channels);
    this.infersUnits = units === 'infer';
  }

  /** Counts work against the document's limit, and throws past it. */
  readonly spend = (amount: number): void =>
    checkLimit(
      'The number of tokens in all themes and their sets',
      (this.#work += amount),
      MAX_WORK,
    );

  get workLeft(): number {
    return MAX_WORK - this.#work;
  }

  /** Counts tokens that have been read against the document's limits. */
  count(vars: Record<string, string>): void {
    const values = Object.values(vars);
    this.spend(values.length);
    for (const css of values) this.#length += css.length;
    checkLimit('Output', this.#length, MAX_OUTPUT_LENGTH);
  }

  /** For a mistake that reading can get past, if there is an `onError`. */
  report(error: ThemeError): void {
    if (!this.onError) throw error;
    this.warn(error);
  }

  /** Never throws. Themes share most problems, so each is told once, as `describe` words it. */
  warn(error: ThemeError, describe = (own: ThemeError): ThemeError => own): void {
    this.spend(1);
    if (this.#told.has(error.message)) return;
    this.#told.add(error.message);
    (this.onError ?? warn)(describe(error));
  }

  /** Notes a part of the file that a warning is about. All its parts share one message. */
  note(warning: Warning, name: string): void {
    const noted = obtain(this.#noted, warning.cause, () => ({ ...warning, names: [] }));
    noted.names.push(name);
  }

  /** Every reader tells of a part that it does not understand in this way. `kind` is a plural. */
  leaveOut(name: string, kind: string, cure: string): void {
    this.note({ code: 'left-out', cause: `Some ${kind} are not read`, cure }, name);
  }

  /** One for each cause that has been noted. */
  get warnings(): ThemeError[] {
    return [...this.#noted.values()].map(
      ({ code, cause, cure, names }) =>
        new ThemeError(code, `${cause}: ${listed(names)}. ${cure}`, { token: names[0] }),
    );
  }

  /** Gives the warnings, once the file has been read. */
  finish(): void {
    for (const warning of this.warnings) this.warn(warning);
  }
}
