import { correct941, file941 } from './form-941/commands';
import { Form941Filed, Form941Withdrawn } from './form-941/filed';
import { corrections, scheduleB, worksheet } from './form-941/reports';
import { outsidePay, quarterEntries } from './form-941/tables';
import { w2Checks } from './w2/checks.report';
import { correctW2s } from './w2/correct-w2s';
import { EFW2 } from './w2/efw2';
import { fileW2s } from './w2/file-w2s';
import { W2Filed, W2FilingMade, W2FilingWithdrawn, W2Withdrawn } from './w2/filed';
import { w2cProof, w2cReport, w2Proof, w2Report } from './w2/forms.report';
import { w2Adjustments, w2Options } from './w2/tables';
import { w3, w3c, w3Proof } from './w2/totals.report';

export { filed941s, Form941Filed, Form941Withdrawn } from './form-941/filed';
export { taxDays, taxedIn, taxedOn } from './form-941/tax-days';
export * from './steps';
export { benefitsIn, w2Benefits } from './w2/benefits';
export { filedW2s, W2Filed, W2FilingMade, w2Filings, W2FilingWithdrawn, W2Withdrawn } from './w2/filed';

export const federalFilingsArea = {
  tables: [outsidePay, quarterEntries, w2Adjustments, w2Options],
  formats: [EFW2],
  events: [Form941Filed, Form941Withdrawn, W2FilingMade, W2FilingWithdrawn, W2Filed, W2Withdrawn],
  commands: [file941, correct941, fileW2s, correctW2s],
  reports: [worksheet, scheduleB, corrections, w2Checks, w2Proof, w2Report, w3, w3Proof, w2cProof, w2cReport, w3c],
};
