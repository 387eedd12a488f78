import { codeFor, GENERAL, hourly, NO_TRS, type Person, TITLE_I } from '../../support/small-district';
import { JULY, planning, teacher } from './office';

const GRADED = { 'Pay Grade': 'T', 'Pay Step': 0 };
const substitute = (employee = {}): Person => ({
  employee: { 'Employment Date': '2020-01-06', ...NO_TRS, 'TRS Status': 3, 'FICA Eligibility': 'Y', ...employee },
  jobs: [hourly(100, { 'Pay Type': 4, 'End Date': '2026-05-22' })],
});
const left = { 'Termination Date': '2026-05-22' };

/** Each check, someone who fails it and no other, and what the plan changes of their job. */
const FAULTS: [check: string, person: Person, plan?: object][] = [
  ['payoff-month', teacher(), { 'Payoff Date': '2027-05-25', 'Annual Payments': 9 }],
  ['payoff-date', teacher(), { 'Payoff Date': '2027-08-26' }],
  ['contract-dates', teacher(), { 'End Date': '2027-09-10' }],
  ['days-employed', teacher({ Calendar: 'TR' })],
  ['contract-months', teacher({ 'Contract Months': 12 })],
  ['payments', teacher(), { 'Annual Payments': 10 }],
  ['trs-year', teacher({ ...JULY, 'TRS Year': 'N' }), { 'Payoff Date': '2027-08-25' }],
  ['state-min-days', teacher({ 'State Min Days': 226 })],
  ['salaries', teacher({ ...GRADED, 'Annual Salary': 61200 })],
  ['state-minimum', teacher({ 'State Step': 5 })],
  ['accrual-days', teacher(), { 'Accrual Code': 'Z' }],
  ['workers-comp', teacher({ 'WC Code': 'A', 'WC Payments': 24 })],
  ['balances', teacher({ 'Contract Balance': 59000 })],
  ['pay-cut', teacher(), { 'Annual Salary': 59000 }],
  ['short-year', teacher(), { 'Days Employed': 99 }],
  ['accounts', teacher({ accounts: { [GENERAL.replace('6119', '6118')]: 100 } })],
  ['fiscal-year', teacher()],
  ['expense-373', teacher({ 'State Min Salary': '' })],
  ['grant-codes', teacher({ accounts: { [TITLE_I.replace('211', '255')]: 100 } })],
  ['deductions', teacher()],
  ['trs-status', teacher({}, { ...NO_TRS, 'FICA Eligibility': 'Y' })],
  ['fica', teacher({}, { 'FICA Eligibility': 'Y' })],
  ['unemployment', teacher({}, { 'Unemployment Eligible': 'N' })],
  ['retirees', teacher({}, { ...NO_TRS, 'TRS Status': 5 })],
  ['substitutes', substitute()],
  ['percent-day', teacher({ 'Percent Assigned': 50 })],
  ['employment-date', teacher({}, { 'Employment Date': '' })],
  ['peims', teacher({}, { 'Employee Status': 1 })],
  ['service-records', teacher()],
  ['left-out', teacher()],
  ['leavers', substitute()],
  ['end-dates', substitute(left)],
  ['ed90', teacher({}, left)],
  ['pay-status', teacher({}, { 'Pay Status': 'Inactive' })],
  ['up-to-date', teacher()],
  ['certificates', teacher()],
  ['experience', teacher()],
  ['leave', teacher()],
];
const SOUND = [teacher(GRADED), teacher(JULY), substitute()];
const of = (check: string) => ({ 'Emp Nbr': FAULTS.findIndex(([name]) => name === check) + 1 });

it('each check of staff finds the one who fails it, and nobody else', async () => {
  const others = [GENERAL.replace('6119', '6118'), TITLE_I.replace('211', '255')];
  const people = [...FAULTS.map(([, person]) => person), ...SOUND];
  const { district, ledger, next } = await planning(people, {
    funds: [{ Fund: 255, Description: 'Title II' }],
    accounts: others.map((account) => ({ 'Account Code': account, Description: 'Pay' })),
    'workday-calendars': [{ Calendar: 'TR', 'First Day': '2025-08-11', 'Last Day': '2026-05-22' }],
    'annual-salaries': [{ ...GRADED, Days: 187, 'Annual Salary': 60000 }],
    'employment-info': [{ ...of('substitutes'), 'Employment Type': 'F' }],
    certifications: [
      {
        ...of('certificates'),
        Certificate: 'Aide',
        'Certification Type': 'Paraprofessional',
        'Begin Date': '2020-07-01',
        'End Date': '2026-06-30',
      },
    ],
    experience: [of('experience'), of('accounts')].map((who) => ({ ...who, 'Prof Yrs Total': 4 })),
    'leave-types': [{ 'Leave Type': '41', Description: 'Local' }],
    'leave-balances': [of('leave'), of('accounts')].map((who) => ({ ...who, 'Leave Type': '41', Balance: 2 })),
    'auxiliary-roles': [{ ...of('end-dates'), 'Auxiliary Role ID': 201, 'Begin Date': '2025-08-11' }],
    'service-records': people.flatMap((_, at) =>
      at + 1 === of('service-records')['Emp Nbr']
        ? []
        : {
            'Emp Nbr': at + 1,
            'School Year': 2026,
            District: 'Here',
            'Position Held': 'Teacher',
            'Begin Date': '2025-08-11',
          },
    ),
  });
  await next('start', {
    employee: people
      .map((_, at) => at + 1)
      .filter((number) => number !== of('left-out')['Emp Nbr'])
      .join(','),
  });
  for (const [check, , plan] of FAULTS)
    if (plan) await district.import({ 'planned-jobs': [{ ...of(check), 'Job Code': 'TCHR', ...plan }] });
  await district.import({
    'planned-accounts': [
      { 'Account Code': others[0]!.replace('-611000', '-711000'), Description: 'Closed', Active: 'N' },
    ],
    'planned-distributions': [{ ...of('fiscal-year'), 'Job Code': 'TCHR', 'Account Code': GENERAL, Percent: 100 }],
    'planned-deductions': [{ ...of('deductions'), 'Deduction Code': codeFor('HI'), Amount: 5 }],
    employees: [{ ...of('leavers'), ...left }],
    jobs: [{ ...of('up-to-date'), 'Job Code': 'TCHR', 'Hours per Day': 7 }],
  });
  const given = { schoolYear: 2027, employee: of('accounts')['Emp Nbr'] };
  await ledger.do('mass experience', { ...given, professional: true });
  await ledger.do('mass leave-increment', { ...given, increment: '41=5' });
  const found = (await ledger.report('new-year-findings')).filter((row) => row['Emp Nbr']);
  expect(found.map((row) => `${row.Check} ${Number(row['Emp Nbr'])}`).sort()).toEqual(
    FAULTS.map(([check], at) => `${check} ${at + 1}`).sort(),
  );
  expect(await ledger.report('new-year-checklist', { check: 'fica' })).toMatchObject([
    { Result: 'Look', Findings: '1' },
  ]);
});

it('each check of the tables fails until its table is right', async () => {
  const days = (date: string) => ({ 'Accrual Code': 'A', Frequency: 6, 'Pay Date': date, 'Days Worked': 0 });
  const { district, ledger, next } = await planning(
    [teacher({ 'Accrual Code': 'A' }), teacher({ 'Payoff Date': '' }, { Frequency: 5 })],
    {
      'accrual-calendars': [days('2026-09-25'), days('2026-11-25')],
      'accrual-expense': [{ Fund: 199, 'Expense Fiscal Year': 6 }],
    },
  );
  const failing = async (given = {}) => [
    ...new Set(
      (await ledger.report('new-year-findings', given)).filter((row) => !row['Emp Nbr']).map((row) => row.Check),
    ),
  ];
  await next('start');
  expect(await failing()).toEqual(
    expect.arrayContaining(['district-options', 'pay-dates', 'accrual-calendars', 'accrual-expense']),
  );
  await district.import({
    'accrual-calendars': [days('2026-10-25')],
    'accrual-expense': [{ 'School Year': 2027, Fund: 199, 'Expense Fiscal Year': 7 }],
    employees: [{ 'Emp Nbr': 2, Frequency: 6 }],
  });
  await next('begin', { skipUnposted: true });
  expect((await failing()).filter((check) => !check!.endsWith('-rates'))).toEqual([]);
  expect(await failing({ schoolYear: 2026 })).not.toContain('trs-rates');
  expect(await failing({ schoolYear: 2040 })).toEqual(['district-options', 'trs-rates', 'tax-rates']);
});

it('finds a salary above its billet, and a Days Employed Set that is not the job', async () => {
  const { district, ledger, next } = await planning([1, 2].map(() => teacher({}, { 'Employee Status': 1 })));
  const failing = async (check: string) =>
    (await ledger.report('new-year-findings', { check })).map((row) => Number(row['Emp Nbr']));
  await ledger.do('positions build');
  await next('start');
  await ledger.do('positions forecast');
  await district.import({ 'planned-jobs': [{ 'Emp Nbr': 2, 'Job Code': 'TCHR', 'Annual Salary': 60000.01 }] });
  expect(await failing('budget')).toEqual([2]);
  await next('move-tables');
  await next('move-staff');
  await district.import({ 'days-employed': [{ 'Emp Nbr': 1, 'Row Nbr': 1, 'TSDS Days Employed': 180 }] });
  expect(await failing('days-employed-set')).toEqual([1]);
});

it("finds a retiree with no Medicare, a Sub Type on a contract, and a workers' comp code with no rate", async () => {
  const retiree = teacher({}, { ...NO_TRS, 'TRS Status': 5, 'FICA Eligibility': 'N' });
  const { ledger, next } = await planning([retiree, teacher(), teacher({ 'WC Code': 'Z' })], {
    'employment-info': [
      { 'Emp Nbr': 1, 'Retiree Employment Type': 'H', 'Retirement Date': '2020-05-31' },
      { 'Emp Nbr': 2, 'Sub Type': '01' },
    ],
    'workers-comp': [{ 'WC Code': 'Z', Description: 'Not rated yet', 'Net Rate': '0%' }],
  });
  await next('start');
  const found = async (check: string) =>
    (await ledger.report('new-year-findings', { check })).map((row) => `${Number(row['Emp Nbr'])} ${row.Finding}`);
  expect(await found('retirees')).toEqual(['1 Pays no Medicare, which a retiree who is hired again owes.']);
  expect(await found('substitutes')).toEqual(['2 Has only a contract, and a Sub Type.']);
  expect(await found('workers-comp')).toEqual(['3 Job TCHR has WC Code Z, which has no rate.']);
});

it('a step that goes by groups is done only when the last group is, whenever the plan was started', async () => {
  const tooLate = teacher({ 'Begin Date': '2026-03-02', 'Contract Days': 60, 'Annual Payments': 6 });
  const everyone = [1, 2, 3].map((number) => ({ 'Emp Nbr': number }));
  const { ledger, next } = await planning([teacher(JULY), teacher(), tooLate], {
    experience: everyone.map((who) => ({ ...who, 'Prof Yrs Total': 4 })),
    'leave-types': [{ 'Leave Type': '41', Description: 'Local' }],
    'leave-balances': everyone.map((who) => ({ ...who, 'Leave Type': '41', Balance: 2 })),
  });
  async function update(employee: string) {
    const group = { schoolYear: 2027, employee };
    await ledger.do('mass leave-zero', { ...group, leaveType: '41' });
    await ledger.do('mass leave-increment', { ...group, increment: '41=5' });
    await ledger.do('mass experience', { ...group, professional: true });
  }
  const standing = async () =>
    (await ledger.report('next-year-steps'))
      .filter((row) => /leave|experience/.test(row.Step!))
      .map((row) => /Done|\d+ employees? still to go/.exec(Object.values(row).join(' '))?.[0]);
  await update('1');
  await next('start');
  // The third has earned no year of experience.
  expect(await standing()).toEqual(['2 employees still to go', '2 employees still to go', '1 employee still to go']);
  await update('2,3');
  expect(await standing()).toEqual(['Done', 'Done', 'Done']);
  expect(await ledger.report('new-year-findings', { check: 'experience' })).toEqual([]);
});
