import 'reflect-metadata';
import { RequestMethod } from '@nestjs/common';
import { METHOD_METADATA, PATH_METADATA } from '@nestjs/common/constants';
import { commands, reports, tables } from '@pecan/app';
import { controllers } from '../../../apps/server/src/controllers';

const EXPANSIONS: Record<string, string[]> = {
  '/tables/:name': tables.map(({ name }) => `/tables/${name}`),
  '/commands/:name': commands.map(({ name }) => `/commands/${name.replaceAll(' ', '-')}`),
  '/reports/:code': reports.map(({ code }) => `/reports/${code}`),
};

function expanded(path: string) {
  const [pattern = '', each = ['']] = Object.entries(EXPANSIONS).find(([start]) => path.startsWith(start)) ?? [];
  return each.map((one) => path.replace(pattern, one));
}

/** `GET /tables/employees`, for every route that the controllers declare. */
export const ROUTES = controllers.flatMap((controller) =>
  Object.getOwnPropertyNames(controller.prototype).flatMap((name) => {
    const handler = Reflect.get(controller.prototype, name);
    const method = RequestMethod[Reflect.getMetadata(METHOD_METADATA, handler)];
    const parts = [controller, handler].flatMap((owner) => Reflect.getMetadata(PATH_METADATA, owner)?.split('/'));
    return method ? expanded(`/${parts.filter(Boolean).join('/')}`).map((path) => `${method} ${path}`) : [];
  }),
);
