import type { Heading, Sheet, SheetRow } from '../sheet';

/** Three invented checks in two groups, with text that a careless format would run or mangle. */
export function checkSheet(changes: Partial<Sheet> = {}): Sheet {
  return {
    code: 'HRS2250',
    title: 'Check Register',
    district: { name: 'Pecan Grove ISD', number: '999-901' },
    // Times without a zone print the same on every machine.
    commit: { number: 42, time: '2025-09-24T14:05:00', hash: '3fa9c1d27b60'.padEnd(64, 'e') },
    runAt: '2025-09-26T08:30:00',
    selection: ['Frequency 6', 'Pay Date 09-25-2025'],
    columns: [
      { name: 'Emp Nbr', type: 'code' },
      { name: 'Name', type: 'text' },
      { name: 'Pay Date', type: 'date' },
      { name: 'Account', type: 'account' },
      { name: 'Days', type: 'units' },
      { name: 'Net Pay', short: 'Net', type: 'money', strong: true },
    ],
    rows: [
      {
        cells: ['000007', "O'Rourke, Maeve", '2025-09-25', '19911611900101611000', 5000, 123450],
        details: [{ label: 'Deductions', items: [{ text: '025 <b>Health</b>', cents: 31200 }, { text: 'Waived' }] }],
        group: 'Elementary',
      },
      { cells: ['000012', '=1+1', '2025-09-25', undefined, 500, -3450], group: 'Elementary' },
      { cells: ['000031', '<script>x</script>', '2025-10-01', undefined, 0, 200000], group: 'High School' },
    ],
    rowName: 'check',
    headline: ['Net Pay'],
    recaps: [
      {
        title: 'Net by bank',
        columns: [
          { name: 'Bank', type: 'text' },
          { name: 'Amount', type: 'money' },
        ],
        rows: [
          ['Brazos', 300000],
          ['Llano', 20000],
        ],
      },
    ],
    ...changes,
  };
}

const AMOUNTS = [
  ['Standard Gross', 'Unit Pay', 'Overtime'],
  ['Extra Duty', 'Dock', 'Gross'],
  ['FIT Wages', 'Income Tax', 'Extra Tax'],
  ['FICA Wages', 'FICA Tax', 'Emplr FICA'],
  ['Med Wages', 'Med Tax', 'Emplr Med'],
  ['TRS Gross', 'TRS Deposit', 'TRS Care'],
  ['Cafe 125', 'Annuity', 'Other Ded'],
  ['Emplr Care', 'Emplr Health', 'Workers Comp'],
  ['Accrued Pay', 'Total Ded', 'Net Pay'],
];
const NAMES = ['Nguyễn, Thảo', 'Peña, Inés', 'Whitfield, Griffin', 'Łukasik, Odile', 'Okafor-Villanueva, Temperance'];
const DEDUCTIONS = ['ActiveCare Primary', 'Dental', 'Vision', '403(b) Annuity', 'Child Support', 'Association Dues'];

/** An earnings register, 40 paychecks to a campus. Paycheck n has employee number n, and nets n dollars over 3,000. */
export function registerSheet(count: number): Sheet {
  const columns: Heading[] = [
    { name: 'Name', type: 'text', strong: true },
    ...['Emp Nbr', 'Check Nbr', 'Status', 'Multi Job', 'Exempt'].map((name): Heading => ({ name, type: 'code' })),
    ...AMOUNTS.flat().map((name): Heading => ({ name, type: 'money', strong: name === 'Net Pay' })),
  ];
  return checkSheet({
    code: 'HRS2200',
    title: 'Payroll Earnings Register',
    columns,
    stacks: [['Name', 'Emp Nbr', 'Check Nbr'], ['Status', 'Multi Job', 'Exempt'], ...AMOUNTS],
    rows: Array.from({ length: count }, (_, index) => paycheck(index + 1)),
    rowName: 'paycheck',
    headline: ['Gross', 'Income Tax', 'TRS Deposit', 'Net Pay'],
  });
}

function paycheck(n: number): SheetRow {
  const amounts = Array.from({ length: 26 }, (_, at) => ((n + at) % 3 ? (n * 7919 + at * 104729) % 600000 : 0));
  const job = { text: '0001 Teacher, 12 payments left, 199-11-6119.00-101-611000', cents: 487500 };
  const deductions = Array.from({ length: 1 + ((n * 5) % 12) }, (_, at) => ({
    text: `${101 + at} ${DEDUCTIONS[at % DEDUCTIONS.length] ?? ''}`,
    cents: (n * 131 + at * 7717) % 60000,
  }));
  return {
    cells: [NAMES[n % NAMES.length], String(n).padStart(6, '0'), `E${n}`, 'M', 'N', 'N', ...amounts, 300000 + 100 * n],
    details: [
      { label: 'Jobs', items: n % 4 === 0 ? [job, job] : [job] },
      { label: 'Deductions', items: deductions },
    ],
    group: `Campus ${100 + Math.ceil(n / 40)}`,
  };
}
