import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { addressesOf, serve, serverSettings } from '../../../scripts/lib/server.js';
import { directoryWith } from './files.js';

describe('the options of npm start', () => {
  const interfaces = {
    lo: [{ family: 'IPv4', internal: true, address: '127.0.0.1' }],
    wifi: [
      { family: 'IPv4', internal: false, address: '192.0.2.7' },
      { family: 'IPv6', internal: false, address: '2001:db8::7' },
    ],
  };

  it('keep to loopback by default', () => {
    const settings = serverSettings([]);
    assert.deepEqual(settings, { host: '127.0.0.1', port: 8000 });
    assert.deepEqual(addressesOf(settings, interfaces), ['http://127.0.0.1:8000/demos/']);
  });

  it('open to the network with --host, and name the address for a phone', () => {
    const settings = serverSettings(['--host', '--port', '9000']);
    assert.deepEqual(settings, { host: '0.0.0.0', port: 9000 });
    assert.deepEqual(addressesOf(settings, interfaces), [
      'http://127.0.0.1:9000/demos/',
      'http://192.0.2.7:9000/demos/',
    ]);
  });

  it('refuse what they cannot read', () => {
    for (const port of ['eighty', '70000'])
      assert.throws(() => serverSettings(['--port', port]), /--port/);
    assert.throws(() => serverSettings(['--hots']), /--hots/);
  });
});

describe('the demo server', () => {
  const directory = directoryWith({
    'demos/index.html': 'gallery',
    'dist/a.js': 'built',
    'package.json': '{}',
  });
  let server;
  before(async () => (server = await serve({ directory })));
  after(() => server.close());

  it('listens on loopback, and leads from the root to the gallery', async () => {
    assert.equal(server.host, '127.0.0.1');
    const response = await fetch(server.origin);
    assert.deepEqual([response.url, await response.text()], [`${server.origin}/demos/`, 'gallery']);
  });

  it('serves the build as JavaScript', async () => {
    const response = await fetch(`${server.origin}/dist/a.js?v=1`);
    assert.match(response.headers.get('content-type'), /javascript/);
    assert.equal(await response.text(), 'built');
  });

  it('serves nothing else of the checkout', async () => {
    for (const path of ['/package.json', '/demos/..%2Fpackage.json', '/dist/missing.js']) {
      assert.equal((await fetch(server.origin + path)).status, 404, path);
    }
  });

  it('takes a free port when its own is busy', async (t) => {
    const second = await serve({ directory, port: server.port });
    t.after(() => second.close());
    assert.notEqual(second.port, server.port);
    assert.equal(await (await fetch(second.origin)).text(), 'gallery');
  });
});
