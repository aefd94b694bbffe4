// Stands in for the file of this name in a new application, so that the test beside it compiles.
import type { BootstrapOptions } from 'servletry';

export const options: BootstrapOptions = {};
