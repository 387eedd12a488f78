import {
  ANN,
  codeOf,
  correct,
  DUTY,
  HOURS,
  JOBS,
  LEAVE,
  lines,
  mesquite,
  salary,
  SEPTEMBER,
} from '../../support/mesquite';

// An undo must not lead to records that an import would have refused.
describe('the undo of a void is held back by an import that only the void allowed', () => {
  it.each([
    [
      'a new amount on a transmittal that the check paid',
      { 'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,900') },
    ],
    ['hours for the same pay date', { 'hours-transmittals': lines(HOURS, '09-25-2025,1,0001,,5') }],
    ['a leave balance below what the check used', { 'leave-balances': 'Emp Nbr,Leave Type,Balance\n1,01,0' }],
    ['a salary below what the check paid', salary(ANN, 3000)],
  ])('%s', async (_, files) => {
    const district = await mesquite({
      'extra-duty-transmittals': lines(DUTY, '09-25-2025,1,08,250'),
      'leave-transmittals': lines(LEAVE, '09-25-2025,1,01,09-08-2025,2'),
    });
    await district.post(6, SEPTEMBER);
    expect(await codeOf(district.import(files))).toBe('IMPORT_REFUSED');
    const voided = await correct(district, 'void', ANN);
    await district.import(files);
    expect(await codeOf(district.undo(voided.commit))).toBe('LATER_COMMITS_DEPEND');
  });
});

describe('the undo of an import is held back by a later one that only it allowed', () => {
  it('a deduction of 50 dollars, which the old type would read as 50 percent', async () => {
    const district = await mesquite({ 'deduction-codes': 'Deduction Code,Description,Type\n036,457 Plan,D1' });
    await district.import({ 'deduction-codes': 'Deduction Code,Type\n036,D2' });
    await district.import({ deductions: 'Emp Nbr,Deduction Code,Amount\n1,036,50.00' });
    expect(await codeOf(district.undo(2))).toBe('LATER_COMMITS_DEPEND');
  });

  it('a primary job in place of one that was removed', async () => {
    const district = await mesquite();
    const removal = 'Emp Nbr,Job Code,Remove\n1,0001,Y';
    await district.import({ jobs: removal, distributions: removal });
    await district.import({ jobs: lines(JOBS, '1,0002,Y,1,08-11-2025,06-03-2026,72000,200,12,,36000') });
    expect(await codeOf(district.undo(2))).toBe('LATER_COMMITS_DEPEND');
  });
});
