const { createWriteStream, readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');

const { PORT, SCENARIO, FOLDER } = process.env;

function send(res, type, body, headers) {
  res.writeHead(200, { ...headers, 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) });
  res.end(body);
}

const handlers = {
  hello: () => (_req, res) => send(res, 'text/plain; charset=utf-8', 'Hello, world'),
  filters() {
    const headers = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`X-Filter-${n}`, 'on']));
    return (_req, res) => send(res, 'text/plain; charset=utf-8', 'Hello, world', headers);
  },
  json: () => (req, res) => {
    const id = Number(req.url.slice(req.url.lastIndexOf('/') + 1));
    send(res, 'application/json', JSON.stringify({ id, name: 'Teapot', inStock: true }));
  },
  // The ceiling: the file is read once, so an edit would go unseen.
  static() {
    const file = readFileSync(join(FOLDER, 'file.txt'));
    return (_req, res) => send(res, 'text/plain', file);
  },
  upload: () => (req, res) => {
    if (req.method !== 'POST') return send(res, 'text/plain', '');
    const parser = require('busboy')({ headers: req.headers });
    parser.on('file', (_name, stream) => {
      const file = createWriteStream(join(FOLDER, 'upload'));
      stream.pipe(file).on('close', () => send(res, 'text/plain', String(file.bytesWritten)));
    });
    req.pipe(parser);
  },
};

createServer(handlers[SCENARIO]()).listen(PORT, '127.0.0.1');
