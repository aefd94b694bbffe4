import { createServer } from 'node:http';
import { deploy } from 'servletry';

// #region deploy
void deploy({ webRoot: 'web' }).then((app) => {
  const server = createServer(app.handler).listen(8080, '127.0.0.1');
  process.once('SIGTERM', () => server.close(() => void app.stop()));
});
// #endregion
