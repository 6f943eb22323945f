// The server makes column-list.js from its own description of the columns.

export const COLUMNS: { header: string, meaning: string, isNumber: boolean }[];
