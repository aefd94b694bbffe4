// Lets the test beside this folder compile. In the tutorial, `servletry port` writes this file.
export const options = {};
