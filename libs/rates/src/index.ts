import { taxRates, trsRates, withholdingTables } from './tables';

export * from './fica';
export * from './load-rates';
export * from './tables';
export * from './withholding';

export const ratesArea = { tables: [taxRates, withholdingTables, trsRates] };
