const KEY = 'theme-studio';
const MAX_STEPS = 200;

/** Steps share most of their parts, so each part is written once and the steps list them by number. */
function pack(steps, position) {
  const parts = new Map();
  const numberOf = (part) => parts.get(part) ?? parts.set(part, parts.size).get(part);
  const numbers = steps.map((step) =>
    Object.entries(step).map(([key, part]) => [key, numberOf(part)]),
  );
  return JSON.stringify({ parts: [...parts.keys()], steps: numbers, position });
}

function unpack(text) {
  const { parts, steps, position } = JSON.parse(text);
  return [
    steps.map((step) => Object.fromEntries(step.map(([key, n]) => [key, parts[n]]))),
    position,
  ];
}

function attempt(step) {
  try {
    return step() ?? true;
  } catch {
    return false;
  }
}

const storedText = () => history.state?.[KEY] ?? attempt(() => localStorage.getItem(KEY) ?? '');

/**
 * Immutable states, of which one is the present. They are stored at each change, and all open tabs
 * share them. If the storage is blocked or full, they stay with the tab's entry in its history.
 */
export class History {
  /** What the visitor has to know about the storage. */
  notice = '';
  #steps;
  #position = 0;
  #gesture;
  #storedText;
  #isState;
  #onChange;

  constructor(first, isState, onChange) {
    this.#steps = [first];
    this.#isState = isState;
    this.#onChange = onChange;
    this.#load();
    for (const type of ['storage', 'pageshow'])
      addEventListener(type, () => this.#load() && onChange());
  }

  get state() {
    return this.#steps[this.#position];
  }

  canGo(distance) {
    return this.#position + distance in this.#steps;
  }

  go(distance) {
    this.#load();
    this.endGesture();
    if (this.canGo(distance)) this.#position += distance;
    this.#save();
  }

  /** Adds the state that `update` makes of the present one. The changes of one `gesture` are one step. */
  change(update, gesture) {
    this.#load();
    const next = { ...this.state, ...update(this.state) };
    if (JSON.stringify(next) !== JSON.stringify(this.state)) {
      const kept = gesture && gesture === this.#gesture ? this.#position : this.#position + 1;
      this.#steps = [...this.#steps.slice(0, kept), next].slice(-MAX_STEPS);
      this.#position = this.#steps.length - 1;
      this.#gesture = gesture;
    }
    this.#save();
  }

  endGesture() {
    this.#gesture = undefined;
  }

  /** Takes over what was stored since this tab last looked, and returns whether there was any. */
  #load() {
    const text = storedText();
    if (!text || text === this.#storedText) return false;
    this.#storedText = text;
    this.endGesture();
    const [steps, position] = attempt(() => unpack(text)) || [[]];
    const sound = steps.filter((step) => attempt(() => this.#isState(step)));
    if (sound.length) {
      this.#steps = sound;
      this.#position = sound.includes(steps[position])
        ? sound.indexOf(steps[position])
        : sound.length - 1;
    }
    if (!sound.length || sound.length < steps.length) {
      attempt(() => localStorage.setItem(`${KEY}-damaged`, text));
      this.notice = `Some stored work could not be read. A copy is in this browser’s local storage, as “${KEY}-damaged”.`;
    }
    return true;
  }

  #save() {
    const text = pack(this.#steps, this.#position);
    const isStored = attempt(() => localStorage.setItem(KEY, text));
    // A full storage may still have room for the present state alone.
    if (!isStored) attempt(() => localStorage.setItem(KEY, pack([this.state], 0)));
    if (!isStored || history.state)
      attempt(() => history.replaceState(isStored ? null : { [KEY]: text }, ''));
    this.#storedText = storedText();
    this.notice = isStored
      ? ''
      : 'This browser’s storage is blocked or full. Your work survives a reload, but export it before you close this tab.';
    this.#onChange();
  }
}
