// The columns that a task table can have, with a few words on each.

/** @type {Record<string, string>} */
export const MEANINGS = {
  task: 'the id',
  name: 'a description',
  operator: 'the operator\'s time',
  cobot: 'the cobot\'s time',
  'operator+cobot': 'their time together',
  predecessors: 'tasks to finish first',
  zone: 'a shared fixture, tool or space',
  wait: 'curing or cooling afterwards',
  same_as: 'done by whoever does that task',
  pin: 'must be done this way',
  current: 'who does it today',
  strain: 'ergonomic load',
  station: 'on a line: today\'s station',
  stations: 'on a line: the stations allowed',
  with: 'on a line: shares a station with',
  not_with: 'on a line: never shares with',
  category: 'value-adding, necessary or waste',
  rating: 'the pace that was observed, as in 110%',
  allowance: 'added to the operator\'s time, as in 15%',
  frequency: 'the share of cycles that need it',
  walk: 'walking, added to the operator\'s time',
  sd: 'the deviation of the operator\'s time',
};

/** @param {string} header */
export const isTime = header => /^(operator|cobot)/.test(header);

/** @param {string} header */
export const isNumber = header => isTime(header) || ['wait', 'strain', 'station', 'rating', 'allowance', 'frequency', 'walk', 'sd'].includes(header);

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
