export { calculate } from '../calculation/calculate';
export type { JobFile, Setting, StaffFile } from '../calculation/inputs';
export { loadSetting } from './load-setting';

export { tryPayroll } from './try-payroll';
export { type Forecast, forecastAccruals } from './forecast-accruals';
export { benefitsOn } from '../calculation/accrual';
export { DUTY_KINDS } from '../calculation/extra-duty';
export { overtimeAccount } from '../calculation/hours';
export { type EarningsAgain, loadEarningsAgain } from './earnings-again';
