export { buildDemo } from './build-demo';
export { Random } from './random';
export { type Table, uploadsOf } from './uploads';
