import { defaulted, optional, types, type Values } from '@pecan/kernel';

const names = { ...types.text(2000), hint: 'column,...' };

/** All that a user chooses, as the flags of the report, the inputs of saving it, and the columns of the saved ones. */
export const designFields = {
  source: optional('Source', types.text(80), 'a table or a report; blank is employees'),
  with: optional('With', types.text(500), 'the parameters of a source that is a report: Pay Date = 09-25-2025'),
  columns: optional('Columns', names, 'in order: Emp Nbr, Last Name, Annual Salary'),
  where: optional('Where', types.text(2000), 'filters that must all hold: Pay Type = 1; Annual Salary > 50000'),
  sort: optional('Sort', names, 'like Annual Salary desc, Last Name'),
  group: optional('Group', names, 'each group has a title, a count and subtotals'),
  total: optional('Total', names, 'the columns to add up, or none; blank is all amounts and units'),
  summary: defaulted('Summary Only', types.yesNo, false, 'a row for each group, with its count and totals'),
  pageBreak: defaulted('Page Break', types.yesNo, false, 'a new page for each group'),
};

export type Design = Partial<Values<typeof designFields>>;

export const NO_TOTALS = 'none';
