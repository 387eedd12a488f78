import type { OpenIdStandIn } from '../../stand-ins/openid';
import type { TestDistrict } from '../../support/district';
import type { Client, Sent, Values } from './client';
import { type Role, ROLES } from './office';

/** Who is trying a route, and where. */
export interface Scene {
  readonly client: Client;
  readonly user: string;
  readonly district: string;
  readonly ledger: TestDistrict;
  readonly provider: OpenIdStandIn;
  /** The commit that asks for an approval. */
  readonly request: number;
}

export interface Attempt extends Sent {
  /** In place of the route's own. */
  readonly path?: string;
}

/** Who may use a route, and a request that it must serve for them. */
export interface Expectation extends Attempt {
  readonly who: Roles | 'anyone';
  /** The outcome for those who may. Without it, 200. */
  readonly served?: RegExp;
  /** What the request needs first. Someone who may not use the route gets an admin's. */
  readonly prepare?: (scene: Scene) => Promise<Attempt> | Attempt;
  /** What the other roles are told. Without it, 403 FORBIDDEN. */
  readonly refused?: string;
  readonly endsSession?: boolean;
  readonly showsSecrets?: boolean;
}

export type Roles = readonly Role[];
export type Expectations = Record<string, Expectation>;

// These say what each role is for. They are deliberately not made from the product's list of permissions.
export const EVERY_ROLE = ROLES;
export const ADMIN: Role[] = ['admin'];
export const CLERKS: Role[] = ['admin', 'payroll'];
export const AUDITORS: Role[] = ['admin', 'auditor'];
/** They work with the district's figures. */
export const BOOKS: Role[] = [...CLERKS, 'finance', 'auditor', 'reporting'];
/** They work in the office. */
export const OFFICE: Role[] = [...BOOKS, 'personnel'];
/** They see pay, if only their own. */
export const PAY: Role[] = [...BOOKS, 'employee'];
/** They keep staff records. */
export const STAFFERS: Role[] = [...CLERKS, 'personnel'];
/** They save reports for the district. */
export const DESIGNERS: Role[] = [...STAFFERS, 'finance', 'reporting'];
export const REVEALERS: Role[] = [...CLERKS, 'personnel', 'auditor', 'employee'];

export const TO_A_PREVIEW = /^303 \/previews\/\w+$/;

export const reading = (who: Expectation['who'], query?: Values, path?: string): Expectation => ({ who, query, path });

/** Gives each value to the names beside it, which have spaces between them. */
export const each = <T>(...groups: [value: T, names: string][]): Record<string, T> =>
  Object.fromEntries(groups.flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value])));

export const merged = <T>(table: Record<string, T>, routesOf: (name: string, value: T) => Expectations): Expectations =>
  Object.assign({}, ...Object.entries(table).map(([name, value]) => routesOf(name, value)));
