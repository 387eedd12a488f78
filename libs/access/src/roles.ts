import type { Permission, Topic } from '@pecan/kernel';

export const ROLES = ['admin', 'payroll', 'personnel', 'finance', 'auditor', 'reporting', 'employee'] as const;
export type Role = (typeof ROLES)[number];

const FIGURES: readonly Topic[] = ['tables', 'chart', 'staff', 'transmittals', 'pay', 'finance', 'reports'];
const EVERYTHING: readonly Topic[] = [...FIGURES, 'access', 'log'];
const read = (...topics: readonly Topic[]): Permission[] => topics.map((topic) => `read ${topic}` as const);
const change = (...topics: readonly Topic[]): Permission[] => topics.map((topic) => `change ${topic}` as const);

/** What is not listed is denied. */
export const PERMISSIONS: Readonly<Record<Role, readonly Permission[]>> = {
  admin: [...read(...EVERYTHING), ...change(...FIGURES, 'access'), 'post', 'undo', 'reveal'],
  payroll: [
    ...read(...FIGURES),
    ...change('tables', 'staff', 'transmittals', 'pay', 'finance', 'reports'),
    'post',
    'reveal',
  ],
  personnel: [...read('tables', 'chart', 'staff', 'reports'), ...change('staff', 'reports'), 'reveal'],
  finance: [...read(...FIGURES), ...change('chart', 'finance', 'reports')],
  auditor: [...read(...EVERYTHING), 'reveal'],
  reporting: [...read(...FIGURES), ...change('reports')],
  employee: [...read('staff', 'transmittals', 'pay'), 'reveal'],
};

/** These concern the whole district, so a role that is limited to some staff does not carry them. */
export const DISTRICT_WIDE: readonly Permission[] = [
  ...read('finance', 'access', 'log'),
  ...change('finance', 'reports', 'access'),
  'undo',
];

/** `post pay`, for "You may not ...". */
export function inWords(permission: Permission): string {
  const topics: Readonly<Record<string, string>> = {
    tables: "the district's tables",
    chart: 'the chart of accounts',
    staff: 'staff records',
    pay: 'pay, deductions and bank accounts',
    finance: 'journals',
    reports: 'user-created reports',
    access: 'users and roles',
    log: 'the timeline',
  };
  const whole = { post: 'post pay', undo: 'undo or move a posting', reveal: 'reveal an SSN or a bank account' };
  const [verb = '', topic] = permission.split(' ');
  return topic ? `${verb} ${topics[topic] ?? topic}` : whole[verb as keyof typeof whole];
}
