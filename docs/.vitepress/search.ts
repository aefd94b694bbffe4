import type { DefaultTheme } from 'vitepress';

// VitePress sends these functions to the browser as text: they can use nothing outside themselves.
export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    detailedView: true,
    miniSearch: {
      options: {
        // By default `session.persistTo`, `=>` and `<web-app>` keep their symbols, and a search for the word fails.
        tokenize: (text) => text.split(/[^\p{L}\p{N}_]+/u),
      },
      searchOptions: {
        combineWith: 'AND',
        // The API repeats each inherited method, and would crowd out the page that explains it. Only the page of
        // the very name that is asked for ranks with the guide.
        boostDocument(id: string, term: string, fields?: { titles?: string[] }) {
          const isTopOfPage = fields?.titles?.length === 0;
          if (!id.startsWith('/api/')) return isTopOfPage ? 1.5 : 1;
          return id.toLowerCase().endsWith(`/${term}.html#${term}`) ? 0.8 : 0.15;
        },
      },
    },
  },
};
