import { asImport, type Importer, Rows } from '@pecan/importing';
import { Refusal } from '@pecan/kernel';
import { type CommandDefinition, defineCommand, Input, LedgerCommand } from '@pecan/ledger';
import type { Role } from './roles';
import { roleColumns, roles, userColumns, users } from './tables';

abstract class RoleCommand extends LedgerCommand {
  @Input(userColumns.user)
  readonly user!: string;

  @Input(roleColumns.role)
  readonly role!: Role;
}

export class GrantRole extends RoleCommand {
  @Input(roleColumns.frequencies)
  readonly frequencies?: readonly number[];

  @Input(roleColumns.campuses)
  readonly campuses?: readonly string[];

  @Input(userColumns.fullName)
  readonly fullName?: string;

  @Input(userColumns.email)
  readonly email?: string;

  @Input(userColumns.employee)
  readonly employee?: string;
}

export class RevokeRole extends RoleCommand {}

/** What is not named stays, so that adding an address never widens a role. */
const given = (values: object): object =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));

/** Users and roles are tables, so these two are imports of one row each, and meet the same rules. */
export function roleCommands(importer: Importer): CommandDefinition[] {
  const grant = asImport(importer, {
    name: 'access grant',
    description: 'Give a user a role, or change it; what is left blank stays, and a new user is added',
    input: GrantRole,
    needs: 'change access',
    argument: 'user',
    draft({ user, role, fullName, email, employee, frequencies, campuses }) {
      return {
        files: [
          new Rows()
            .change(users, given({ user, fullName, email, employee }))
            .change(roles, given({ user, role, frequencies, campuses })),
        ],
        summary: `Role ${role} granted to ${user}`,
        unchanged: `${user} has that role already`,
      };
    },
  });
  const revoke = defineCommand({
    name: 'access revoke',
    description: 'Take a role from a user',
    input: RevokeRole,
    needs: 'change access',
    argument: 'user',
    load: ({ user, role }, { snapshot }) => snapshot.get(roles, user, role),
    decide(before, { user, role }) {
      if (!before) throw new Refusal('NO_SUCH_ROLE', `${user} does not have the role ${role}. See the table of roles.`);
      return { summary: `Role ${role} taken from ${user}`, events: [roles.Removed.of({ before })] };
    },
  });
  return [grant, revoke];
}
