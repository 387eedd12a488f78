import { campuses, campusId, frequency } from '@pecan/district';
import type { ImportRule } from '@pecan/importing';
import { defaulted, type FieldType, optional, required, types, Unreadable } from '@pecan/kernel';
import type { Snapshot } from '@pecan/read-store';
import { defineOptions, defineTable, type RecordOf } from '@pecan/records';
import { employeeNumber, employees, toEmployee } from '@pecan/staff';
import { ROLES } from './roles';

export const userName: FieldType<string> = {
  hint: 'user name',
  parse(given) {
    if (/^[a-z\d][\w.@+-]{0,99}$/i.test(given)) return given.toLowerCase();
    throw new Unreadable('is not a user name. Use letters, digits and . _ - + @, with no spaces.');
  },
};

export const userColumns = {
  user: required('User', userName, 'the name that they sign in with'),
  fullName: optional('Full Name', types.text(100)),
  email: optional(
    'Email',
    types.email,
    'for single sign-on, which finds the user by it, and for word of a TRS extract',
  ),
  employee: optional('Emp Nbr', employeeNumber, 'whose records the employee role shows'),
  active: defaulted('Active', types.yesNo, true, 'N ends all access'),
};

export const users = defineTable({
  name: 'users',
  noun: 'user',
  topic: 'access',
  columns: userColumns,
  key: ['user'],
  references: (row) => [toEmployee(row)],
});

export const roleColumns = {
  user: required('User', userName),
  role: required('Role', types.choice(ROLES)),
  frequencies: optional('Frequencies', types.listOf(frequency), 'only staff paid by these, if any are named'),
  campuses: optional(
    'Campuses',
    types.listOf(campusId),
    'only staff with such a pay or primary campus, if any are named',
  ),
};

export const roles = defineTable({
  name: 'roles',
  noun: 'role',
  topic: 'access',
  columns: roleColumns,
  key: ['user', 'role'],
  removable: true,
  references: (row) => [
    { column: 'user', table: users, key: [row.user] },
    ...(row.campuses ?? []).map((campus) => ({ column: 'campuses', table: campuses, key: [campus] })),
  ],
  faults: (row) =>
    (['frequencies', 'campuses'] as const).map(
      (limit) =>
        (row.role === 'admin' || row.role === 'employee') &&
        row[limit] !== undefined && [limit, `The role ${row.role} takes no limit. Leave this blank.`],
    ),
});

export const controls = defineOptions({
  name: 'controls',
  noun: 'controls',
  topic: 'access',
  columns: {
    posting: defaulted(
      'Approve Postings',
      types.yesNo,
      false,
      'a second person approves each payroll, void, reissue and move',
    ),
    undo: defaulted('Approve Undos', types.yesNo, false, 'a second admin approves each undo'),
  },
});

export type User = RecordOf<typeof users>;
export type Grant = RecordOf<typeof roles>;

/** The user's own address, or else that on their employee record. */
export async function emailOfUser(snapshot: Snapshot, name: string): Promise<string | undefined> {
  const user = await snapshot.get(users, name.toLowerCase());
  return user?.email ?? (user?.employee ? (await snapshot.get(employees, user.employee))?.email : undefined);
}

export const checkUsers: ImportRule = (review) => {
  const byEmail = Map.groupBy(review.all(users), (user) => user.email?.toLowerCase());
  const changed = new Set(review.changesTo(users).map(({ record }) => record));
  const unnumbered = 'The employee role shows one employee their own records. Give the user an Emp Nbr.';
  for (const change of review.changesTo(users)) {
    const { user, email, employee } = change.record;
    const other = email && byEmail.get(email.toLowerCase())?.find((one) => one.user !== user);
    if (other) review.refuse(change, 'email', `User ${other.user} has this address too. Give each their own.`);
    if (!employee && review.find(roles, user, 'employee')) review.refuse(change, 'employee', unnumbered);
  }
  for (const change of review.changesTo(roles).filter(({ after }) => after?.role === 'employee')) {
    const user = review.find(users, change.record.user);
    if (user && !user.employee && !changed.has(user)) review.refuse(change, 'role', unnumbered);
  }
};
