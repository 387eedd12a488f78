import { setTimeout as sleep } from 'node:timers/promises';
import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Refusal } from '@pecan/kernel';
import { statusOf } from '@pecan/ledger';
import { Admits, TheVisit } from '../http/needs';
import type { Reply } from '../http/reply';
import type { Visit } from '../http/visit';

const PATIENCE_MS = 3000;

@Controller()
@Admits('anyone')
export class HealthApi {
  @Get('health')
  @ApiOperation({ tags: ['Service'], security: [], summary: 'The server is running. It asks nothing of the stores' })
  health(): Reply {
    return { json: { status: 'ok' } };
  }

  @Get('ready')
  @ApiOperation({ tags: ['Service'], security: [], summary: "Every district's stores answer; with the greatest lag" })
  async ready(@TheVisit() { site }: Visit): Promise<Reply> {
    // A store that is away is tried for longer than a probe waits.
    const tooLate = sleep(PATIENCE_MS, undefined, { ref: false });
    const asked = [...site.districts.values()].map(({ pecan }) => Promise.race([statusOf(pecan.ledger), tooLate]));
    const found = await Promise.allSettled(asked);
    const lags = found.flatMap((one) =>
      one.status === 'fulfilled' && one.value?.restoring === false ? one.value.lag : [],
    );
    // Anyone may ask, so the answer names no district, file or server.
    if (lags.length < found.length || lags.some((lag) => lag < 0))
      throw new Refusal('STORE_UNAVAILABLE', "A district's stores are not ready. Run pecan status.");
    return { json: { status: 'ready', lag: Math.max(...lags) } };
  }
}
