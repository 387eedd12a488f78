import { commands, reports, tables } from '@pecan/app';
import { headingOf } from '@pecan/kernel';
import { wordsFor } from './command-words';
import { inGroups } from './field-groups';
import { REPORT_HEADINGS, TABLE_HEADINGS, TASK_HEADINGS, underHeadings } from './headings';

describe('grouping', () => {
  it.each([
    ['tables', TABLE_HEADINGS, tables.map(({ name }) => name)],
    ['reports', REPORT_HEADINGS, reports.map(({ code }) => code)],
    ['tasks', TASK_HEADINGS, commands.map(({ name }) => name)],
  ])('lists each of the %s once, and a new one under Other', (_, headings, known) => {
    const names = [...known, 'zebra'];
    const groups = underHeadings(
      headings,
      names.map((name) => ({ name, title: headingOf(name), href: '/' })),
    );
    expect(groups.flatMap(({ items }) => items.map(({ name }) => name)).sort()).toEqual(names.toSorted());
    expect(groups.at(-1)).toMatchObject({
      heading: 'Other',
      items: expect.arrayContaining([expect.objectContaining({ name: 'zebra' })]),
    });
  });

  it('shows a field that its layout does not name, and one that it names twice only once', () => {
    const groups = inGroups('staff hire', [{ name: 'zebra' }, { name: 'job' }, { name: 'employee' }]);
    expect(
      groups.map(({ title, isRare, fields }) => [title, Boolean(isRare), ...fields.map(({ name }) => name)]),
    ).toEqual([
      ['Person', false, 'employee'],
      ['Job', false, 'job'],
      ['Other', false, 'zebra'],
    ]);
  });

  it('gives every command its own button', () => {
    expect(commands.map(({ name }) => name).filter((name) => wordsFor(name).button === 'Confirm')).toEqual([]);
  });
});
