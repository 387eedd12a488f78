import type { AmountKind } from '../amount-kinds';
import type { Rule } from '../worksheet';
import { accrualRules } from './accruals';
import { contractRules } from './contracts';
import { deductionRules } from './deductions';
import { districtCostRules } from './district-costs';
import { extraDutyRules } from './extra-duty';
import { hoursRules } from './hours';
import { incomeTax } from './income-tax';
import { leaveRules } from './leave';
import { planRules } from './plans';
import { totalRules } from './totals';

import { trsChargeRules } from './trs-charges';
import { trsPayRules } from './trs-pay';
import { wageRules } from './wages';

export const RULES: Readonly<Record<AmountKind, Rule>> = {
  ...contractRules,
  ...hoursRules,
  ...extraDutyRules,
  ...leaveRules,
  ...totalRules,
  ...wageRules,
  incomeTax,
  ...deductionRules,
  ...planRules,
  ...trsPayRules,
  ...trsChargeRules,
  ...districtCostRules,
  ...accrualRules,
};
