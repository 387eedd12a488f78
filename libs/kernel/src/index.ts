export * from './account-code';
export * from './dates';
export * as types from './field-types';
export * from './fields';
export * from './lists';
export * from './money';
export * from './refusal';
export * from './server-url';
export * from './shipped-file';
