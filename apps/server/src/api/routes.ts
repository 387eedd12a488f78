import { Get, Post, type Type } from '@nestjs/common';
import { ApiHeader, ApiOperation, type ApiOperationOptions, ApiQuery } from '@nestjs/swagger';
import { headingOf } from '@pecan/kernel';
import type { Needs } from '@pecan/ledger';
import { Admits, TakesFiles, TheVisitor } from '../http/needs';
import type { Reply } from '../http/reply';
import type { Visitor } from '../http/visitor';
import type { Parameter } from './schemas';

export interface Route {
  readonly method: 'GET' | 'POST';
  /** The words of a definition: `payroll run` is at /api/payroll/run. */
  readonly name: string;
  readonly needs: Needs;
  readonly takesFiles?: boolean;
  readonly operation: Omit<ApiOperationOptions, 'parameters'> & { readonly parameters: Parameter[] };
  handle(visitor: Visitor): Promise<Reply>;
}

/** Gives a controller a method for a route that comes from a definition, just as if it had been written out. */
export function addRoute(controller: Type, route: Route): void {
  const { method, name, needs, operation } = route;
  const operationId = method.toLowerCase() + headingOf(name).replaceAll(' ', '');
  const prototype = controller.prototype as object;
  const descriptor = { value: (visitor: Visitor) => route.handle(visitor) };
  Object.defineProperty(prototype, operationId, descriptor);
  TheVisitor()(prototype, operationId, 0);
  const decorators = [
    (method === 'GET' ? Get : Post)(`api/${name.replaceAll(' ', '/')}`),
    Admits(needs),
    ...(route.takesFiles ? [TakesFiles()] : []),
    // Swagger keeps only the parameters that have a decorator of their own.
    ...operation.parameters.map((one) => (one.in === 'query' ? ApiQuery(one) : ApiHeader(one))),
    ApiOperation({
      ...operation,
      operationId,
      description: `Needs the permission "${typeof needs === 'string' ? needs : needs.anyOf.join('" or "')}".`,
    }),
  ];
  for (const decorate of decorators) decorate(prototype, operationId, descriptor);
}
