// Shows what the server read from a file or from pasted cells, and lets the user correct it before it becomes a scenario.
import { MEANINGS } from './columns.js';
import { element, find, problem, toast } from './dom.js';
import { Latest, ask } from './server.js';
import * as store from './store.js';

/**
 * @typedef {{key: string, header: string, role: string, cells: string[]}} Column
 * @typedef {{summary: string, sheets: string[], sheet: string | null, isText: boolean, columns: Column[], faults: string[], notes: string[],
 *   scenario: (store.Content & {name: string}) | null}} Reading
 */

const LARGEST_FILE = 11 * 2 ** 20;
const ROLES = [...Object.keys(MEANINGS), 'operator2', 'cobot2', 'successors', 'cobot_can', 'cobot_cannot', 'every', 'reading', 'text', 'ignore'];
const FLAGS = 'Here, --column is the list under each header, and the other options are the fields at the top.';
const dialog = find('#import', HTMLDialogElement), form = find('#import-options', HTMLFormElement), use = find('#import-use', HTMLButtonElement);
const reading = new Latest();
let source = { name: '', data: '' };
/** The roles that the user chose, by column. @type {Record<string, string>} */
let roles = {};
/** @type {Reading['scenario']} */
let scenario = null;

/** @param {string} text */
export const importText = text => importFile(new File([text], 'Pasted table'));

/** @param {File} file */
export function importFile(file) {
  if (file.size > LARGEST_FILE) return toast(`${file.name} is larger than the 11 MB that the page takes. Use the calb command for it.`);
  const reader = new FileReader();
  reader.addEventListener('error', () => toast(`${file.name} cannot be read. Choose a file, not a folder.`));
  reader.addEventListener('load', () => {
    source = { name: file.name, data: String(reader.result).split(',')[1] ?? '' };
    roles = {};
    form.reset();
    ['#import-columns', '#import-remarks', '#import-sheet select'].forEach(selector => find(selector).replaceChildren());
    find('#import-title').textContent = `What was read from ${file.name === 'Pasted table' ? 'the pasted cells' : file.name}`;
    find('#import-summary').textContent = 'Reading…';
    dialog.showModal();
    read(true);
  });
  reader.readAsDataURL(file);
}

function read(isFirst = false) {
  use.disabled = true;
  reading.run(async signal => {
    show(await ask('read', { ...source, roles, options: Object.fromEntries(new FormData(form)) }, signal));
    if (isFirst) use.focus();
  }, message => find('#import-remarks').replaceChildren(problem(message)));
}

/** @param {Reading} account */
function show(account) {
  scenario = account.scenario;
  find('#import-summary').textContent = account.summary;
  find('#import-sheet').hidden = account.sheets.length < 2;
  find('#import-encoding').hidden = !account.isText;
  find('#import-sheet select').replaceChildren(new Option(account.sheet ? `found: ${account.sheet}` : 'choose…', ''),
    ...account.sheets.map(name => new Option(name, name, false, name === new FormData(form).get('sheet'))));
  showColumns(account.columns);
  const remarks = [...account.notes, ...[...account.faults, ...account.notes].some(text => text.includes(' --')) ? [FLAGS] : []];
  find('#import-remarks').replaceChildren(...account.faults.map(problem), ...remarks.map(note => element('p', { class: note.startsWith('Warning') ? 'warning' : 'faint' }, note)));
  use.disabled = scenario === null;
  use.textContent = scenario && account.faults.length > 0 ? 'Correct it in the table' : 'Use this table';
}

/** @param {Column[]} columns */
function showColumns(columns) {
  const focused = document.activeElement?.id, look = (/** @type {Column} */ column) => (roles[column.key] ?? column.role) === 'ignore' ? 'ignored' : null;
  const chooser = (/** @type {Column} */ column, /** @type {number} */ at) => element('select', {
    id: `role-${at}`,
    'aria-label': `Read ${column.header} as`,
    change: event => { roles[column.key] = event.target.value; read(); },
  }, ...[...new Set([...ROLES, column.role])].map(role => new Option(role, role, false, role === (roles[column.key] ?? column.role))));
  find('#import-columns').replaceChildren(columns.length === 0 ? '' : element('table', {},
    element('thead', {}, element('tr', {}, ...columns.map((column, at) => element('th', { class: look(column) }, column.header, chooser(column, at))))),
    element('tbody', {}, ...columns[0].cells.map((_, row) => element('tr', {}, ...columns.map(column => element('td', { class: look(column) }, column.cells[row])))))));
  if (focused) document.getElementById(focused)?.focus();
}

form.addEventListener('submit', event => event.preventDefault());
form.addEventListener('input', event => {
  if (/** @type {HTMLInputElement} */ (event.target).name === 'sheet') roles = {};
  read();
});
use.addEventListener('click', () => {
  dialog.close();
  if (scenario) store.add(scenario);
});
