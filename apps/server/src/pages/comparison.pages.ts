import { randomBytes } from 'node:crypto';
import { Controller, Get, Post } from '@nestjs/common';
import { pagingParameters, registerComparison } from '@pecan/app';
import { type Fields, present, readFields, Refusal, required, types } from '@pecan/kernel';
import type { Upload } from '@pecan/ledger';
import { parallelRun } from '@pecan/parallel-run';
import { FORMATS } from '@pecan/reporting';
import { Admits, TakesFiles, TheVisitor } from '../http/needs';
import { link, page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { reportFile } from '../reporting';
import { formFields, orRefusal, valuesFor } from './forms';
import { pagerOf } from './links';
import { Previews } from './previews';
import { ROWS_ON_A_SCREEN } from './report.pages';
import { screenTable } from './screen-table';
import { withSuggestions } from './suggestions';

const PATH = '/payroll/compare';
const { code, title, description, needs, parameters } = registerComparison;

const beforePosting = {
  ...present((parameters as Fields).beforePosting, 'the field Before Posting'),
  help: "calculate the payroll, and post nothing; for other options of the run, come here from the run's review",
};

/** A preview brings its own payroll, and only those who may post can have one calculated. */
function askedOf(visitor: Visitor, preview: string | undefined): Fields {
  return { ...parallelRun.parameters, ...(!preview && visitor.mayNow('post') && { beforePosting }) };
}

const keyOf = (visitor: Visitor, kept: string): string => `${visitor.owner}/${code}/${kept}`;

/** The register is held in memory for a while, so that paging, printing and comparing again need no second upload. */
@Controller(PATH)
@Admits(needs)
export class ComparisonPages {
  @Post()
  @TakesFiles()
  upload(@TheVisitor() visitor: Visitor): Reply {
    const { form, files, site } = visitor.visit;
    const { preview, format } = form;
    const kept = files.length > 0 ? randomBytes(9).toString('hex') : form.kept;
    if (kept && files.length > 0) site.uploads.keep(keyOf(visitor, kept), { files }, files);
    return { redirect: link(PATH, { ...valuesFor(askedOf(visitor, preview), form), preview, kept, format }) };
  }

  @Get()
  async compare(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, site } = visitor.visit;
    const { preview, kept } = query;
    const asked = askedOf(visitor, preview);
    const given = valuesFor(asked, query);
    const pending = new Previews(visitor).pendingNamed(preview);
    const register = kept ? (site.uploads.get(keyOf(visitor, kept))?.files as Upload[] | undefined) : undefined;
    const result = await orRefusal(async (): Promise<Reply | { screen: object } | undefined> => {
      if (!kept) return undefined;
      if (!register)
        throw new Refusal('UPLOAD_EXPIRED', 'The register was kept for half an hour, and is gone. Choose it again.');
      if (query.format) {
        const { format } = readFields({ format: required('Format', types.choice(FORMATS)) }, { format: query.format });
        return reportFile(visitor, { code, register }, given, format, pending);
      }
      const { offset } = readFields(pagingParameters, { offset: query.offset });
      const window = { skip: offset, limit: ROWS_ON_A_SCREEN };
      const found = await visitor.read({ kind: 'screen', code, register, window, ...visitor.asking(given, pending) });
      const screen = {
        ...{ verdict: found.verdict, count: found.count, commit: found.commit, selection: found.selection.join(' · ') },
        table: screenTable(found.table),
        recaps: found.recaps.map((recap) => screenTable(recap)),
        pager: pagerOf({ total: found.count, offset, limit: ROWS_ON_A_SCREEN }, PATH, { ...given, preview, kept }),
      };
      return { screen };
    });
    if (result && 'file' in result) return result;
    const refusal = result instanceof Refusal ? result : undefined;
    const data = {
      ...{ title, description, refusal, preview: pending && preview },
      kept: register && { id: kept, names: register.map(({ name }) => name).join(', ') },
      screen: result && 'screen' in result && result.screen,
      fields: await withSuggestions(formFields(asked, query, refusal), asked, visitor),
      mayMap: refusal?.code === 'REGISTER_UNREADABLE' && visitor.mayNow('change tables'),
    };
    return page('comparison', data, refusal && statusOf(refusal, 'GET'));
  }
}
