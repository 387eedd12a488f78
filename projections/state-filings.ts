import type { Projection } from '@pecan/ledger';
import * as state from '@pecan/state-filings';
import { kept, mirror } from './mirror';
import { among, inPeriod, tally } from './tally';

const { twcQuarters, twcFilings, twcLines, tsdsExports } = state;

const quarters = tally({
  collection: twcQuarters,
  keyOf: inPeriod('twcQuarter'),
  takes: among('unemploymentWages', 'unemploymentTaxable', 'unemploymentTax'),
});

/** A filing holds the whole district's totals, so it is only for those who may see everyone. */
const filings: Projection = {
  name: 'state-filings',
  version: 1,
  needs: 'read finance',
  ...mirror(
    kept(twcFilings, { put: [state.TwcReportFiled, state.TwcReportWithdrawn] }),
    kept(tsdsExports, { put: [state.DaysEmployedExported], remove: [state.DaysEmployedWithdrawn] }),
  ),
};

const lines: Projection = {
  name: 'twc-lines',
  version: 1,
  needs: 'read pay',
  ...mirror(kept(twcLines, { put: [state.TwcWagesReported], remove: [state.TwcWagesWithdrawn] })),
};

export const stateFilings: Projection[] = [quarters, filings, lines];
