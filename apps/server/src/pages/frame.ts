import { readFields } from '@pecan/kernel';
import { asOfField, commitEntries, type Needs, rewound } from '@pecan/ledger';
import type { Visit } from '../http/visit';
import { Visitor } from '../http/visitor';
import { ENTERS_TRANSMITTALS } from './table-access';

interface Place {
  readonly label: string;
  readonly href: string;
  readonly needs: Needs;
  /** The other addresses under which it is the current one. */
  readonly also?: RegExp;
}

const PLACES: readonly Place[] = [
  { label: 'Home', href: '/', needs: 'read tables' },
  { label: 'Run payroll', href: '/payrolls', needs: 'post', also: /^\/payroll\// },
  { label: 'Transmittals', href: '/transmittals', needs: ENTERS_TRANSMITTALS },
  { label: 'Employees', href: '/employees', needs: 'read tables', also: /^\/(paychecks|postings)\// },
  { label: 'Finance', href: '/finance', needs: 'read finance', also: /^\/year-end/ },
  { label: 'Filings', href: '/filings', needs: 'read finance' },
  { label: 'Positions', href: '/positions', needs: 'read finance' },
  { label: 'New year', href: '/next-year', needs: 'read pay' },
  { label: 'Receivables', href: '/receivables', needs: 'read finance' },
  { label: 'Tables', href: '/tables', needs: 'read tables' },
  { label: 'Reports', href: '/reports', needs: 'read staff' },
  { label: 'Reconciliation', href: '/reconciliation', needs: 'read finance' },
  { label: 'Tasks', href: '/commands', needs: { anyOf: ['post', 'change staff', 'change finance'] } },
  { label: 'Approvals', href: '/approvals', needs: { anyOf: ['post', 'read log'] } },
  { label: 'Timeline', href: '/timeline', needs: 'read log', also: /^\/verify/ },
  { label: 'Undo', href: '/undo', needs: 'undo' },
  { label: 'Users', href: '/users', needs: 'read access' },
];

/** The commit that a typed moment stands for. */
export async function momentOf(visitor: Visitor, typed: string): Promise<{ commit: number; time?: string }> {
  const { asOf } = readFields({ asOf: asOfField }, { asOf: typed });
  return visitor.district.pecan.ledger.read(async (latest) => {
    const then = await rewound(latest, asOf);
    return { commit: then.commit, time: (await then.get(commitEntries, then.commit))?.time };
  });
}

/** What stands around every page. The menu marks the place of its address, or of the one that it is `under`. */
export async function frameOf(visit: Visit, under?: string): Promise<object | undefined> {
  const { request: sent, site } = visit;
  const visitor = Visitor.of(visit);
  if (!visitor) return undefined;
  // A job's answer stands at the address, and the moment, at which it was asked for.
  const asker = site.jobs.of(visitor).find(({ id }) => sent.path === `/jobs/${id}`)?.visitor ?? visitor;
  const { request } = asker.visit;
  const { member, roster } = visitor.credential;
  const path = under ?? request.path;
  const own = member.employee && visitor.may('read staff') ? `/employees/${member.employee}` : undefined;
  const places = [
    ...(own ? [{ label: 'My records', href: own }] : []),
    ...PLACES.filter(({ needs }) => visitor.may(needs)),
  ];
  const current = places.find(({ href, also }: Omit<Place, 'needs'>) =>
    href === '/' ? path === href : path.startsWith(href) || also?.test(path),
  );
  const { asOf } = asker;
  return {
    district: roster.title ?? 'New district',
    user: member.fullName ?? member.user,
    roles: member.grants.map(({ role }) => role).join(', '),
    places: places.map((place) => ({ label: place.label, href: place.href, isCurrent: place === current })),
    maySearch: visitor.may('read tables'),
    jobs: site.jobs.of(visitor).length,
    isAtJobs: path === '/jobs',
    isAtAccount: path.startsWith('/account'),
    here: request.method === 'GET' ? request.originalUrl : '/',
    asOf: asOf && { typed: asOf, ...(await momentOf(visitor, asOf).catch(() => ({}))) },
  };
}
