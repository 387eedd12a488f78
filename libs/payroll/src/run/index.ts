export type { StaffFile } from '../calculation/inputs';

export { tryPayroll } from './try-payroll';
export { type Forecast, forecastAccruals } from './forecast-accruals';
export { benefitsOn } from '../calculation/accrual';
