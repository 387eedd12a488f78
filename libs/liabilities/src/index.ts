import { liabilitiesReport } from './liabilities.report';
import { LiabilityCheckIssued, LiabilityCheckVoided, LiabilityCheckWithdrawn } from './liability-check';
import { liabilityCheckRegister } from './liability-checks.report';
import { payLiabilities } from './pay-liabilities';
import { printedLiabilityChecks } from './printed-checks.report';
import { remittance } from './remittance.report';
import { voidLiabilityCheck } from './void-liability-check';

export { postedDues, withDuesOf } from './dues';
export {
  LiabilityCheckIssued,
  liabilityChecks,
  LiabilityCheckVoided,
  LiabilityCheckWithdrawn,
} from './liability-check';
export { loadLiabilityChecks, loadPaidOn } from './load-checks';

export const liabilitiesArea = {
  events: [LiabilityCheckIssued, LiabilityCheckVoided, LiabilityCheckWithdrawn],
  commands: [payLiabilities, voidLiabilityCheck],
  reports: [liabilitiesReport, liabilityCheckRegister, remittance, printedLiabilityChecks],
};
