import { defineConfig } from 'vitepress';
import { checkLinks } from './dead-links';
import { markdown } from './markdown';
import { search } from './search';
import { apiSidebars, manualSidebar } from './sidebar';

export default defineConfig({
  title: 'Servletry',
  description: 'The Java Servlet API for Node, in TypeScript',
  lang: 'en',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: '/logo.svg' }]],
  srcExclude: ['samples/**', 'test/**'],
  metaChunk: true,
  markdown,

  // VitePress would stop at pages. checkLinks covers anchors, images and the sidebar too, and reports all at once.
  ignoreDeadLinks: true,
  buildEnd: ({ outDir }) => checkLinks(outDir),

  vite: {
    server: { host: '127.0.0.1' },
    // The search index is one large file, loaded when the search box opens.
    build: { chunkSizeWarningLimit: 4000, reportCompressedSize: false },
  },

  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/getting-started', activeMatch: '^/guide/' },
      { text: 'Reference', link: '/reference/options', activeMatch: '^/reference/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar: { '/': manualSidebar, ...apiSidebars(import.meta.dirname) },
    outline: [2, 3],
    search,
  },
});
