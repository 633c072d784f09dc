// Runs @ldf/server in one process on a free port of loopback, and prints that port.
// Its own command takes no address, and would listen on all. Usage: node serve.js CONFIG
const http = require('http');
const path = require('path');
const { ComponentsManager } = require('componentsjs');

const listen = http.Server.prototype.listen;
http.Server.prototype.listen = function () {
  return listen.call(this, 0, '127.0.0.1', () => console.log(`port ${this.address().port}`));
};

// It ends with the test that started it.
process.stdin.resume().on('end', () => process.exit());

ComponentsManager.build({
  mainModulePath: path.dirname(require.resolve('@ldf/server/package.json')),
  configLoader: (registry) => registry.register(process.argv[2]),
})
  .then((manager) => manager.instantiate('urn:ldf-server:my'))
  .then((worker) => worker.run());
