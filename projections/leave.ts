import type { Projection } from '@pecan/ledger';
import { LEAVE_UNITS, leaveToDate } from '@pecan/postings';
import { byCode } from './balances';
import { among, tally } from './tally';

export const leave: Projection[] = [tally({ collection: leaveToDate, ...byCode, takes: among(...LEAVE_UNITS) })];
