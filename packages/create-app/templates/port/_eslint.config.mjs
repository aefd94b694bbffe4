import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

// Only what finds real mistakes. Add tseslint.configs.recommended when the code has been tidied.
export default defineConfig(globalIgnores(['dist/', 'coverage/', 'web/', 'resources/']), {
  files: ['{src,test}/**/*.ts'],
  extends: [tseslint.configs.base],
  languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  rules: {
    '@typescript-eslint/no-floating-promises': 'error',
    '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
  },
});
