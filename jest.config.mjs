// The recorded answers of Tomcat, with their dates, are from a machine in UTC.
process.env.TZ = 'UTC';

/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/{packages/*,docs}/test/**/*.test.ts'],
  modulePathIgnorePatterns: ['/dist/', '/templates/', '/fixtures/.*package\\.json'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.test.json' }] },
  moduleNameMapper: {
    '^servletry$': '<rootDir>/packages/core/src/index.ts',
    '^servletry/internal$': '<rootDir>/packages/core/src/internal.ts',
    '^servletry/internal/http$': '<rootDir>/packages/core/src/http/kit.ts',
    '^servletry/internal/stages$': '<rootDir>/packages/core/src/internal-stages.ts',
    '^servletry/internal/beans$': '<rootDir>/packages/core/src/internal-beans.ts',
    '^servletry/internal/support$': '<rootDir>/packages/core/src/internal-support.ts',
    '^servletry/java/internal/(runtime|port)$': '<rootDir>/packages/java/src/internal-$1.ts',
    '^servletry/java/data$': '<rootDir>/packages/java/src/data.ts',
    '^servletry/([a-z]+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
    '^servletry/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
  },
  testTimeout: 30_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
};
