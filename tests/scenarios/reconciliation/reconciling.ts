import { Ask } from '@pecan/ledger';
import { reconciliationQuery } from '@pecan/reconciliation';
import type { TestDistrict } from '../../support/district';
import { inFile } from '../../support/tampering';

export const reconciled = (district: TestDistrict, given = {}) =>
  district.pecan.ask(new Ask(reconciliationQuery, given));

async function findingsOf(district: TestDistrict, given = {}) {
  const { proofs } = await reconciled(district, given);
  return proofs.flatMap(({ proof, findings }) => findings.map((finding) => ({ proof, ...finding })));
}

/** The three amounts of each comparison of a proof, in dollars: the first record, the open items and the second. */
export async function amounts(district: TestDistrict, proof: string, given = {}) {
  const own = (await findingsOf(district, given)).filter((finding) => finding.proof === proof);
  return Object.fromEntries(own.map((one) => [one.subject, [one.first, one.open, one.second].map((c) => c / 100 + 0)]));
}

export async function differences(district: TestDistrict, given = {}) {
  return (await findingsOf(district, given)).flatMap(({ proof, subject, differences }) =>
    differences.map((one) => ({ proof, subject, ...one })),
  );
}

/** Commit, text and dollars. */
export async function openItems(district: TestDistrict, proof: string) {
  const own = (await findingsOf(district)).filter((finding) => finding.proof === proof);
  return own.flatMap((one) => one.openItems.map(({ commit, what, cents }) => [commit, what, cents / 100]));
}

/** No difference, and in every comparison the open items bridge the two amounts. */
export async function expectAgreement(district: TestDistrict, given = {}) {
  const findings = await findingsOf(district, given);
  expect(findings.filter(({ status }) => status === 'Differs')).toEqual([]);
  expect(findings.filter(({ first, open, second }) => first + open !== second)).toEqual([]);
}

/** Adds to one field in the test's own read store, in each version that the SQL condition picks. */
export function damage(district: TestDistrict, collection: string, where: string, field: string, by: number) {
  const path = `'$.${field}'`;
  const set = `document = json_set(document, ${path}, coalesce(document ->> ${path}, 0) + ${by})`;
  changing(district, `UPDATE "docs/${collection}" SET ${set} WHERE document IS NOT NULL AND ${where}`);
}

export function lose(district: TestDistrict, collection: string, where: string) {
  changing(district, `DELETE FROM "docs/${collection}" WHERE ${where}`);
}

function changing(district: TestDistrict, sql: string) {
  expect(inFile(district.folder, 'projections', (db) => db.prepare(sql).run().changes)).toBeGreaterThan(0);
}
