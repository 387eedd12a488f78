import { Controller, Get } from '@nestjs/common';
import { positionRoster, rosterSelection } from '@pecan/app';
import { printedSchoolYear, Refusal } from '@pecan/kernel';
import { Admits, TheVisitor } from '../http/needs';
import { page, type Reply } from '../http/reply';
import { statusOf } from '../http/statuses';
import type { Visitor } from '../http/visitor';
import { formFields, orRefusal, valuesFor } from './forms';
import { pagerOf } from './links';
import { withLinks } from './step-links';

const REPORTS = ['positions', 'position-occupants', 'position-vacancies', 'position-differences', 'position-history'];

@Controller('positions')
@Admits('read finance')
export class PositionPages {
  @Get()
  async roster(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, method } = visitor.visit;
    const asked = valuesFor(positionRoster.parameters, query);
    const found = await orRefusal(() => visitor.ask(positionRoster, asked));
    if (found instanceof Refusal) {
      const fields = formFields(rosterSelection, query, found);
      return page('positions', { title: 'Positions', refusal: found, fields }, statusOf(found, method));
    }
    const { schoolYear, items } = found;
    return page('positions', {
      title: schoolYear ? `Positions, ${printedSchoolYear(schoolYear)}` : 'Positions',
      fields: formFields(rosterSelection, query),
      ...withLinks(
        { commands: ['positions build', 'positions to-payroll'], reports: REPORTS },
        { schoolYear: query.schoolYear },
        visitor,
      ),
      // Its School Year is the one to make, and not the one that is shown.
      forecast: withLinks({ commands: ['positions forecast'], reports: [] }, {}, visitor),
      billets: items.map((item) => ({ ...item, schoolYear })),
      mayFill: visitor.mayNow('change staff'),
      mayBudget: visitor.mayNow('change finance'),
      pager: pagerOf(found, '/positions', asked),
    });
  }
}
