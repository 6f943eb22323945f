// The switch between a station and a line, and the figures that each takes.
import { element, field, find } from './dom.js';
import * as store from './store.js';

const form = find('#settings', HTMLFormElement);

form.addEventListener('submit', event => event.preventDefault());
form.addEventListener('input', event => {
  const { name, value, type } = /** @type {HTMLInputElement} */ (event.target);
  store.edit({ settings: { ...store.current().settings, [name]: value } }, type === 'text' ? name : undefined);
});

store.on('shown', () => {
  if (!store.isOpen()) return;
  const { settings, rows } = store.current();
  const units = find('#settings [name=unit]', HTMLSelectElement);
  if (![...units.options].some(option => option.value === settings.unit)) units.append(element('option', {}, settings.unit));
  for (const [name, value] of Object.entries(settings)) {
    if (field(form, name) && field(form, name).value !== value) field(form, name).value = value;
  }

  const isLine = settings.mode === 'line', hasStrain = rows[0].includes('strain') || (isLine ? settings.operatorStrain : settings.maxStrain) !== '';
  const shown = [settings.mode, ...hasStrain ? [isLine ? 'line-strain' : 'strain'] : []];
  for (const label of form.querySelectorAll('label')) {
    const { when } = label.dataset;
    if (when) label.hidden = !shown.includes(when) || label.querySelector('input')?.name === settings.find;
  }
});
