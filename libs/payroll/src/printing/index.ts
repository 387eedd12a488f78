import { printedBankChecks } from './bank-checks.report';
import { printedChecks } from './checks.report';
import { statements, ytdStatements } from './statements.report';

export { checkRange } from './check-range';
export { checksToPrint, payeeCheckColumns, payeeCheckForm } from './payee-checks';

export const printingArea = { reports: [printedChecks, printedBankChecks, statements, ytdStatements] };
