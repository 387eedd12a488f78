import { printedChecks } from './checks.report';
import { statements, ytdStatements } from './statements.report';

export { addressLines, checkFace } from './check-face';

export const printingArea = { reports: [printedChecks, statements, ytdStatements] };
