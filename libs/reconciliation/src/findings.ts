import { type Cents, by, distinct, indexBy, sumOf } from '@pecan/kernel';
import { type CommitEntry, commitEntries } from '@pecan/ledger';
import type { Snapshot } from '@pecan/read-store';
import { employees, nameOf } from '@pecan/staff';
import type { Comparison, Gap, OpenItem } from './comparison';
import { partingsOf } from './partings';
import { type Proof, PROOFS } from './proofs';

export type Status = 'Agrees' | 'Open items' | 'Differs';

/** One place where the records part, and one commit that parted them. Several commits may share a place. */
export interface Difference extends Gap {
  readonly commit: number;
  /** How much of the first figure less the second is this commit's doing. */
  readonly by: number;
  readonly name?: string;
}

export interface Finding {
  readonly subject: string;
  readonly status: Status;
  readonly first: Cents;
  readonly open: Cents;
  readonly second: Cents;
  readonly differences: readonly Difference[];
  readonly openItems: readonly (OpenItem & { readonly name?: string })[];
}

export interface ProofFindings {
  readonly proof: Proof;
  readonly title: string;
  /** The names of the two records. */
  readonly first: string;
  readonly second: string;
  readonly status: Status;
  readonly findings: readonly Finding[];
}

export interface Reconciliation {
  /** The moment that it is of. */
  readonly commit: number;
  readonly status: Status;
  readonly comparisons: number;
  readonly openItems: number;
  /** The commits at which the records part, oldest first. */
  readonly partedBy: readonly Pick<CommitEntry, 'number' | 'time' | 'actor' | 'summary'>[];
  readonly proofs: readonly ProofFindings[];
}

function worstOf(all: readonly { readonly status: Status }[]): Status {
  return (['Differs', 'Open items'] as const).find((status) => all.some((one) => one.status === status)) ?? 'Agrees';
}

const isEmpty = ({ first, second, gaps, openItems }: Comparison): boolean =>
  first === 0 && second === 0 && gaps.length === 0 && openItems.length === 0;

/** Traces each gap to its commits, and puts names to the employees. */
export async function findingsOf(comparisons: readonly Comparison[], snapshot: Snapshot): Promise<Reconciliation> {
  const differs = comparisons.some(({ gaps }) => gaps.length > 0);
  const commits = indexBy(differs ? await snapshot.find(commitEntries) : [], ({ number }) => number);
  const concerned = comparisons.flatMap(({ gaps, openItems }) =>
    [...gaps, ...openItems].flatMap((one) => one.employee ?? []),
  );
  const people = await snapshot.find(employees, { employee: distinct(concerned) });
  const names = new Map(people.map((person) => [person.employee, nameOf(person)]));
  const named = <T extends { readonly employee?: string }>(one: T): T & { name?: string } => ({
    ...one,
    name: names.get(one.employee ?? ''),
  });

  const proofs: ProofFindings[] = [];
  const byProof = Map.groupBy(
    comparisons.filter((one) => !isEmpty(one)),
    ({ proof }) => proof,
  );
  for (const proof of Object.keys(PROOFS) as Proof[]) {
    const findings: Finding[] = [];
    for (const comparison of byProof.get(proof) ?? []) {
      const { subject, first, open, second, gaps, openItems } = comparison;
      const partings = await partingsOf(comparison, snapshot, commits);
      findings.push({
        ...{ subject, first, open, second },
        status: gaps.length > 0 ? 'Differs' : openItems.length > 0 ? 'Open items' : 'Agrees',
        differences: partings
          .map(({ gap, ...parting }) => named({ ...gap, ...parting }))
          .sort(
            by(
              (one) => one.commit,
              (one) => one.employee ?? '',
              (one) => one.account ?? '',
              (one) => one.figure,
            ),
          ),
        openItems: openItems.map(named).sort(by((item) => item.commit ?? 0)),
      });
    }
    if (findings.length > 0) proofs.push({ proof, ...PROOFS[proof], status: worstOf(findings), findings });
  }
  const all = proofs.flatMap(({ findings }) => findings);
  const blamed = new Set(all.flatMap(({ differences }) => differences.map(({ commit }) => commit)));
  return {
    commit: snapshot.commit,
    status: worstOf(proofs),
    comparisons: all.length,
    openItems: sumOf(all, ({ openItems }) => openItems.length),
    partedBy: [...commits.values()]
      .filter(({ number }) => blamed.has(number))
      .map(({ number, time, actor, summary }) => ({ number, time, actor, summary })),
    proofs,
  };
}
