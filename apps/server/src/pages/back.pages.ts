import { Controller, Get } from '@nestjs/common';
import { Admits, TheVisitor } from '../http/needs';
import { localAddress, type Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import { Previews } from './previews';

/** No page may be cached, so a form that is sent leaves this address in the browser's history in place of its own. */
@Controller('back')
@Admits('any user')
export class BackPages {
  /** The form as it was typed, for as long as its preview waits, and otherwise afresh. */
  @Get()
  back(@TheVisitor() visitor: Visitor): Reply {
    const { sending, from } = visitor.visit.query;
    const preview = new Previews(visitor).all().find((one) => sending && one.sending === sending && !one.done);
    return { redirect: preview?.back ?? localAddress(from) };
  }
}
