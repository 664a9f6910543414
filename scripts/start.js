// Usage: start.js [--host] [--port <number>]
import { networkInterfaces } from 'node:os';
import { addressesOf, serve, serverSettings } from './lib/server.js';

let settings;
try {
  settings = serverSettings(process.argv.slice(2));
} catch (error) {
  console.error(`${error.message}\nUsage: npm start -- [--host] [--port <number>]`);
  process.exit(2);
}
const [local, ...network] = addressesOf(await serve(settings), networkInterfaces());
console.log(`\nDemos: ${local}`);
for (const address of network) console.log(`On your network: ${address}`);
if (!process.argv.includes('--host')) console.log('To open them on a phone: npm start -- --host');
