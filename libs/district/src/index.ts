import { AccountOpened, accounts, funds } from './chart';
import { campuses, extraDutyCodes, jobCodes, workersCompCodes } from './codes';
import { deductionCodes } from './deduction-codes';
import { districtOptions } from './options';
import { payDates } from './pay-dates';
import { vendors } from './vendors';

export * from './chart';
export * from './codes';
export * from './deduction-codes';
export * from './deduction-types';
export * from './options';
export * from './pay-dates';
export * from './vendors';

export const districtArea = {
  tables: [
    districtOptions,
    campuses,
    funds,
    accounts,
    jobCodes,
    vendors,
    deductionCodes,
    extraDutyCodes,
    workersCompCodes,
    payDates,
  ],
  events: [AccountOpened],
};
