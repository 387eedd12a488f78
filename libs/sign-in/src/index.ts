export * from './openid/openid-sign-in';
export type { OpenIdSettings } from './openid/settings';
export * from './password-rule';
export type * from './sqlite/drawer';
export type * from './sqlite/passwords';
export type * from './sqlite/sessions';
export * from './sqlite/sign-in-store';
export type * from './sqlite/tokens';
