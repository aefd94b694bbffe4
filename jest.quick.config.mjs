import all from './jest.config.mjs';

/** Leaves out the tests that install packages, need a browser, or start many processes. */
export default {
  ...all,
  testMatch: ['<rootDir>/packages/{core,filters,jaxrs,mvc,testing,validation}/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/(workers|signals|survival|compilers)\\.test\\.ts$'],
  maxWorkers: '75%',
  collectCoverageFrom: ['packages/{core,filters,jaxrs,mvc,testing,validation}/src/**/*.ts'],
  coverageProvider: 'v8',
  coverageReporters: ['text-summary', 'html'],
};
