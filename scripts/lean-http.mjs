const ID = '\0lean-http';

/**
 * Importing `http` reads all of its exports, and reading WebSocket loads the whole of undici. Nest's core, which every
 * command loads, wants two names only. Should it come to want a third, the build fails.
 */
export const leanHttp = () => ({
  name: 'lean-http',
  resolveId: {
    filter: { id: /^(node:)?http$/ },
    handler: (_id, importer = '') => (/@nestjs[\\/](core|common)[\\/]/.test(importer) ? ID : null),
  },
  load: {
    filter: { id: /lean-http$/ },
    handler: () => "export const { STATUS_CODES, ServerResponse } = process.getBuiltinModule('node:http');",
  },
});
