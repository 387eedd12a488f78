import { Controller, Get, Post } from '@nestjs/common';
import { commands, districtIndex, employeeFile, employeeHistory, staffSearch } from '@pecan/app';
import { FREQUENCIES } from '@pecan/district';
import { without } from '@pecan/kernel';
import { commandNamed } from '@pecan/ledger';
import { nameOf } from '@pecan/staff';
import { Admits, NeverAJob, TheVisitor } from '../http/needs';
import { fragment, page, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { otherRecords } from './employee-records';
import { employeeView } from './employee-view';
import { formFields, valuesFor } from './forms';
import { pagerOf } from './links';

const FILTERS = without(staffSearch.parameters, 'q', 'employee', 'offset', 'limit');

@Controller()
@Admits('read staff')
export class EmployeePages {
  @Get('employees')
  async list(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { query, isHtmx } = visitor.visit;
    const given = { ...valuesFor(FILTERS, query), q: query.q };
    const found = await visitor.ask(staffSearch, { ...given, offset: query.offset, limit: 50 });
    const people = found.items.map((one) => ({ ...one, paid: FREQUENCIES[one.frequency].name }));
    const data = {
      title: 'Employees',
      people,
      total: found.total,
      q: query.q,
      pager: pagerOf(found, '/employees', given),
    };
    if (isHtmx) return fragment('people', data);
    return page('employees', { ...data, filters: formFields(FILTERS, query), mayHire: visitor.mayNow('change staff') });
  }

  @Get('search')
  async search(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const q = visitor.visit.query.q?.trim();
    return fragment('found', q ? { q, ...(await visitor.ask(staffSearch, { q, limit: 8 })) } : {});
  }

  @Get('employee-suggestions')
  @NeverAJob()
  async suggestions(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { q, employee } = visitor.visit.query;
    const { items } = await visitor.ask(staffSearch, { q, employee, limit: 12 });
    return fragment('options', { options: items.map((one) => ({ value: one.employee, label: one.name })) });
  }

  @Get('employees/:employee')
  async employee(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path, query } = visitor.visit;
    const file = await visitor.ask(employeeFile, { employee: path.employee, year: query.year });
    const index = await visitor.district.pecan.ledger.read((snapshot) => snapshot.remember(districtIndex));
    return page('employee', employeeView(file, index, visitor));
  }

  @Get('employees/:employee/records')
  async records(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path, isHtmx } = visitor.visit;
    const { person } = await visitor.ask(employeeFile, { employee: path.employee });
    const data = await otherRecords(person.employee, visitor);
    return isHtmx
      ? fragment('employee-records', data)
      : page('employee-records', { ...data, title: 'Other records', name: nameOf(person), person });
  }

  @Get('employees/:employee/history')
  async history(@TheVisitor() visitor: Visitor): Promise<Reply> {
    const { path, query, isHtmx, request } = visitor.visit;
    const found = await visitor.ask(employeeHistory, { employee: path.employee, offset: query.offset, limit: 25 });
    const data = { changes: found.items, pager: pagerOf(found, request.path, {}), mayReadLog: visitor.may('read log') };
    return isHtmx
      ? fragment('history', data)
      : page('history', { ...data, title: `History of employee ${path.employee ?? ''}`, employee: path.employee });
  }

  @Post('reveal')
  @Admits('reveal')
  async reveal(@TheVisitor() visitor: Visitor): Promise<Reply> {
    visitor.requireNow('reveal');
    const { table, employee } = visitor.visit.form;
    const { disclosed, commit } = await visitor.execute(commandNamed('reveal', commands), { table, employee });
    return fragment('revealed', { ...disclosed, commit });
  }
}
