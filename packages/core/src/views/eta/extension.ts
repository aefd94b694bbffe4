import type { Extension } from '../../extension/extension';
import { viewServlet } from '../view-servlet';

const SERVLET = viewServlet({
  extension: 'eta',
  open: (webRoot, development) => (require('./render') as typeof import('./render')).openViews(webRoot, development),
});

export const ETA: Extension = { prepare: ({ builtInServlets }) => void builtInServlets.push(SERVLET) };
