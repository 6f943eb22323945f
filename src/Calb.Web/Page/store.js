// The scenarios, which one is open, and undo. Rows and settings are replaced, never changed in place, so a step of undo is only a reference.

/**
 * @typedef {Record<string, string>} Settings mode, unit, timeLimit, prefer, maxStrain, find, stations, cobots and cycleTime, as typed.
 * @typedef {{rows: string[][], settings: Settings}} Content The first row holds the headers.
 * @typedef {Content & {id: string, name: string, revision: number, writer?: string}} Scenario
 * @typedef {{past: Content[], future: Content[], run?: string, at?: number}} Steps
 */

const MOST_STEPS = 300, PAUSE = 1500, OPEN = 'calb.open';
const DEFAULTS = { mode: 'station', unit: '', timeLimit: '30', prefer: '', maxStrain: '', operatorStrain: '', find: 'cycleTime', stations: '3', cobots: '1', cycleTime: '' };

/** @type {Scenario[]} */
export const scenarios = [];
/** @type {Scenario | undefined} */
let opened;
/** @type {WeakMap<Scenario, Steps>} */
const history = new WeakMap();
const listeners = new EventTarget();

/** @typedef {'shown' | 'listed' | 'changed' | 'removed'} Topic shown: the open scenario or its content. listed: the names. changed and removed: what to save. */

/** @param {Topic} topic @param {(scenario: Scenario) => void} listener */
export const on = (topic, listener) => listeners.addEventListener(topic, event => listener(/** @type {CustomEvent} */ (event).detail));

/** @param {Scenario | undefined} scenario @param {...Topic} topics */
const tell = (scenario, ...topics) => topics.forEach(topic => listeners.dispatchEvent(new CustomEvent(topic, { detail: scenario })));

export const isOpen = () => opened !== undefined;

/** The open scenario, for code that runs only while there is one. */
export const current = () => /** @type {Scenario} */ (opened);

/** @param {Scenario | undefined} scenario None shows the start page. */
export function open(scenario) {
  opened = scenario;
  if (scenario) sessionStorage.setItem(OPEN, scenario.id);
  tell(scenario, 'listed', 'shown');
}

/** @param {Scenario[]} saved */
export function restore(saved) {
  scenarios.push(...saved.map(scenario => Object.assign(scenario, { settings: { ...DEFAULTS, ...scenario.settings } })));
  open(scenarios.find(scenario => scenario.id === sessionStorage.getItem(OPEN)) ?? scenarios.at(-1));
}

/** @param {string} wanted */
export function freeName(wanted) {
  const isTaken = (/** @type {string} */ name) => scenarios.some(scenario => scenario.name === name);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted.replace(/ \(\d+\)$/, '')} (${number})`;
  return name;
}

/** @param {Content & {name: string}} source */
export function add({ name, rows, settings }) {
  const scenario = { id: crypto.randomUUID(), name: freeName(name), rows, settings: { ...DEFAULTS, ...settings }, revision: 0 };
  scenarios.push(scenario);
  tell(scenario, 'changed');
  open(scenario);
}

/** @param {Scenario} scenario */
export function remove(scenario) {
  const at = scenarios.indexOf(scenario);
  scenarios.splice(at, 1);
  tell(scenario, 'removed');
  open(scenario === opened ? scenarios[Math.max(0, at - 1)] : opened);
}

/** @param {Scenario} scenario @param {string} name */
export function rename(scenario, name) {
  scenario.name = name === scenario.name ? name : freeName(name);
  tell(scenario, 'changed', 'listed');
}

export function steps() {
  if (!history.has(current())) history.set(current(), { past: [], future: [] });
  return /** @type {Steps} */ (history.get(current()));
}

/** Changes the open scenario. @param {Partial<Content>} change @param {string} [run] Edits of the same run, close in time, are undone together. */
export function edit(change, run) {
  const own = steps();
  if (run === undefined || run !== own.run || Date.now() - (own.at ?? 0) > PAUSE) own.past = [...own.past.slice(-MOST_STEPS), content()];
  Object.assign(own, { future: [], run, at: Date.now() });
  put(change);
}

export const undo = () => travel(steps().past, steps().future);
export const redo = () => travel(steps().future, steps().past);

/** @param {Content[]} from @param {Content[]} to */
function travel(from, to) {
  const step = from.pop();
  if (!step) return;
  to.push(content());
  steps().run = undefined;
  put(step);
}

const content = () => ({ rows: current().rows, settings: current().settings });

/** @param {Partial<Content>} change */
function put(change) {
  tell(Object.assign(current(), change), 'shown', 'changed');
}
