import { optional, types } from '@pecan/kernel';
import type { View } from '@pecan/ledger';
import { defineShapedReport, type ReportDefinition, type Shape } from '@pecan/reporting';
import { type Design, designFields } from './design';
import { detailOf, summaryOf } from './layout';
import { listOfColumns, listOfSaved, listOfSources } from './listings';
import { needsOf, planOf, sourceOf } from './plan';
import { findSaved, savedColumns, savedNamed, type SavedReport } from './saved';
import type { Sources } from './sources';

export const USER_CREATED = 'HRS9000';

/** What the heading repeats. The rest shows in the report itself. */
const { source, with: given, where, sort } = designFields;
const IN_THE_HEADING = { source, with: given, where, sort };

/** As it stood at that moment. One that was saved later can still be run on the figures of then. */
async function savedIn({ unlimited, latest }: View, name: string): Promise<SavedReport> {
  return (await findSaved(unlimited, name)) ?? savedNamed(latest, name);
}

/** A filter narrows a saved report further. Any other choice takes the place of the saved one. */
function laidOver(saved: Design | undefined, asked: Design): Design {
  const chosen = Object.fromEntries(Object.entries(asked).filter(([, value]) => value));
  return { ...saved, ...chosen, where: [saved?.where, asked.where].filter(Boolean).join('; ') || undefined };
}

function shapeOf(design: Design, title: string | undefined, sources: Sources): Shape {
  const plan = planOf(design, sources);
  const layout = design.summary ? summaryOf(plan) : detailOf(plan, design.pageBreak === true);
  return {
    report: { ...layout, title: title ?? `User Created Report: ${plan.source.title}`, parameters: IN_THE_HEADING },
    parameters: design,
    needs: needsOf(plan),
  };
}

export function userCreatedReport(sources: Sources): ReportDefinition {
  return defineShapedReport({
    code: USER_CREATED,
    title: 'User Created Report',
    description: 'Your own choice of columns, filters, groups and totals, from any table or report',
    needs: 'read reports',
    parameters: {
      saved: optional('Saved', savedColumns.name.type, 'the name of a saved report to start from'),
      ...designFields,
      title: optional('Title', savedColumns.name.type),
      list: optional(
        'List',
        types.choice(['sources', 'columns', 'saved']),
        'what there is to choose from, in place of the report',
      ),
    },
    async shape(view, { saved: name, title, list, ...asked }) {
      const saved = name === undefined ? undefined : await savedIn(view, name);
      const design = laidOver(saved, asked);
      switch (list) {
        case undefined:
          return shapeOf(design, title ?? saved?.name, sources);
        case 'columns': {
          const chosen = sourceOf(design, sources);
          return { report: listOfColumns(chosen, view.pass), parameters: {}, needs: [chosen.needs] };
        }
        default:
          return {
            report: list === 'saved' ? listOfSaved : listOfSources(sources, view.pass),
            parameters: {},
            needs: [],
          };
      }
    },
  });
}
