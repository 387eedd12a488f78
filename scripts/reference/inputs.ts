import { PERMISSIONS, ROLES } from '@pecan/access';
import { type Field, typed, types } from '@pecan/kernel';
import type { Needs } from '@pecan/ledger';
import { code } from './markdown';

const MOST_CHOICES = 6;

export function flagText(flag: string, field: Field<unknown>): string {
  const { type, required, fallback } = field;
  const choices = (type.each ?? type).choices ?? [];
  const isOff = type === types.yesNo && fallback === false;
  const notes = [
    choices.length <= MOST_CHOICES && choices.join(', '),
    fallback !== undefined && !isOff && `default ${typed(field, fallback)}`,
  ].filter(Boolean);
  return (required ? `**${code(flag)}**` : code(flag)) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
}

export function rolesText(needs: Needs): string {
  const permissions = typeof needs === 'string' ? [needs] : needs.anyOf;
  const roles = ROLES.filter((role) => permissions.some((permission) => PERMISSIONS[role].includes(permission)));
  return roles.length === ROLES.length ? 'every role' : roles.join(', ');
}
