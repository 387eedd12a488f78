import { counted, type Problem, Refusal } from '@pecan/kernel';
import { placeOfEmployee } from '@pecan/staff';
import { outdatedIn, type Redraft } from '../extract/draft-files';
import { type Extract, type Filed, fileName, type FileKey, type Finding } from '../extracts';

export function refuseUnextracted(key: FileKey, extract: Extract | undefined): asserts extract is Extract {
  if (!extract) throw new Refusal('TRS_NOT_EXTRACTED', `The ${fileName(key)} is not extracted. Run trs extract first.`);
}

export function refuseErrors(key: FileKey, findings: readonly Finding[], filed: readonly Filed[]): void {
  const errorsIn = (place: string, own: readonly Finding[] = []): Problem[] =>
    own.flatMap(({ level, message }) => (level === 'Error' ? { place, message } : []));
  const problems = [
    ...errorsIn('The district', findings),
    ...filed.flatMap(({ employee, person, findings: own }) => errorsIn(placeOfEmployee({ ...person, employee }), own)),
  ];
  if (problems.length === 0) return;
  const cause = `The ${fileName(key)} has ${counted(problems.length, 'error')}.`;
  throw new Refusal(
    'TRS_HAS_ERRORS',
    `${cause} Correct the records, or hold those employees back in trs-holds, and extract it again.`,
    problems,
  );
}

export function refuseOutdated(draft: Redraft, remedy = ''): void {
  const outdated = outdatedIn(draft);
  if (outdated.length === 0) return;
  throw new Refusal(
    'TRS_EXTRACT_OUTDATED',
    `The ${fileName(draft)} has changed since it was extracted, in commit ${draft.extract?.commit ?? 0}. Extract it again.${remedy}`,
    outdated.map((employee) => ({ place: `Employee ${employee}`, message: 'The records would now differ.' })),
  );
}
