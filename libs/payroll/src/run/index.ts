export type { StaffFile } from '../calculation/inputs';

export { tryPayroll } from './try-payroll';
