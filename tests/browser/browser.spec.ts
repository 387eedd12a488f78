import { audit } from './journeys/audit';
import { approvals } from './journeys/approvals';
import { everyPage } from './journeys/every-page';
import { everyday } from './journeys/everyday';
import { filings } from './journeys/filings';
import { newYear } from './journeys/new-year';
import { finance } from './journeys/finance';
import { firstRun } from './journeys/first-run';
import { goingBack } from './journeys/going-back';
import { receivables } from './journeys/receivables';
import { reconciliation } from './journeys/reconciliation';
import { records } from './journeys/records';
import { reportForms } from './journeys/report-forms';
import { reporting } from './journeys/reporting';
import { retroPay } from './journeys/retro-pay';
import { runAndPost } from './journeys/run-and-post';
import { undo } from './journeys/undo';
import { userReports } from './journeys/user-reports';
import { voidAndReissue } from './journeys/void-and-reissue';
import { yearEnd } from './journeys/year-end';
import { Office } from './support/office';

// One file, because Vitest would give each file a server and a browser of its own.
const office = new Office();

beforeAll(() => office.open());
afterEach(async () => expect(await office.sendHome()).toEqual([]));
afterAll(() => office.close());

for (const journey of [
  runAndPost,
  voidAndReissue,
  audit,
  undo,
  records,
  approvals,
  goingBack,
  reporting,
  reportForms,
  userReports,
  everyday,
  finance,
  receivables,
  reconciliation,
  yearEnd,
  filings,
  retroPay,
  newYear,
  firstRun,
  everyPage,
])
  journey(office);
