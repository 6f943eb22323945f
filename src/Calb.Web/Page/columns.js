// The columns that a task table can have, with a few words on each.
import { COLUMNS } from './column-list.js';

export const MEANINGS = Object.fromEntries(COLUMNS.map(column => [column.header, column.meaning]));

/** @param {string} header */
export const isTime = header => /^(operator|cobot)/.test(header);

/** @param {string} header */
export const isNumber = header => isTime(header) || COLUMNS.some(column => column.header === header && column.isNumber);

/** The columns that a table lacks, and one more of each kind of resource. @param {string[]} headers @returns {[header: string, meaning: string][]} */
export function missing(headers) {
  const lacking = Object.entries(MEANINGS).filter(([header]) => !headers.includes(header));
  for (const kind of ['operator', 'cobot'].filter(kind => headers.includes(kind))) {
    let number = 2;
    while (headers.includes(kind + number)) number++;
    lacking.push([kind + number, `one more ${kind}`]);
  }
  return lacking;
}
