import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { root } from './paths.js';

const loopback = '127.0.0.1';

/** Reads the options of `npm start`. */
export function serverSettings(args) {
  const options = { host: { type: 'boolean' }, port: { type: 'string', default: '8000' } };
  const { host, port } = parseArgs({ args, options }).values;
  if (!/^\d+$/.test(port) || port > 65535) {
    throw new RangeError(`--port is "${port}". Give a whole number from 0 to 65535.`);
  }
  return { host: host ? '0.0.0.0' : loopback, port: Number(port) };
}

/** The addresses at which a browser reaches a server, given `os.networkInterfaces()`. */
export function addressesOf({ host, port }, interfaces) {
  const network = Object.values(host === loopback ? {} : interfaces)
    .flat()
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  return [loopback, ...network].map((address) => `http://${address}:${port}/demos/`);
}

/** Serves demos/ and dist/, and nothing else of the checkout. A busy port gives way to a free one. */
export async function serve({ host = loopback, port = 0, directory = root } = {}) {
  const folders = new Map(
    ['demos', 'dist'].map((name) => [name, sirv(join(directory, name), { dev: true })]),
  );
  const server = createServer((request, response) => {
    const [, folder, rest] = /^\/([^/?]*)(\/.*)?/.exec(request.url) ?? [];
    if (rest && folders.has(folder)) {
      request.url = rest;
      folders.get(folder)(request, response);
    } else if (folder === '' || folder === 'demos') {
      response.writeHead(302, { location: '/demos/' }).end();
    } else {
      // Browsers ask for an icon unbidden, and log an error for a 404.
      response.writeHead(folder === 'favicon.ico' ? 204 : 404).end();
    }
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, host), 'listening');
  }
  const bound = server.address();
  return {
    host: bound.address,
    port: bound.port,
    origin: `http://${loopback}:${bound.port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
