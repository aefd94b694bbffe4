export const HELP = `Usage: servletry <command> [options]

Commands:
  new <dir>         Make a new application
  port <java> <dir> Translate a Java web application
  routes [folder]   Print an application's deployment without serving it
  check [folder]    Compile every JSP page without serving it
  openapi [folder]  Print an application's OpenAPI document without serving it

Options:
  -h, --help        Show this text, or after a command its options
  -v, --version     Show the version`;

export const NEW_HELP = `Usage: servletry new <dir> [--template servlet|mvc|jsp]

Makes an application in <dir>, which must be empty or not exist yet.
At a terminal, it asks for what you leave out.

Options:
  --template servlet  Servlets, a filter, a listener, an upload and a view (the default)
  --template mvc      The same with controllers, and a JSON API
  --template jsp      The servlet template with JSP pages, JSTL and a tag file in place of Eta`;

export const PORT_HELP = `Usage: servletry port <java-project> <dir> [options]

Translates the Java web application in <java-project> to a TypeScript one in <dir>, which must be empty or not exist
yet. It only reads the project, and runs nothing of it. PORTING.md in <dir> lists what is left to do.

Options:
  --context-path <path>  The path under which the application is served, such as /shop
  --encoding <name>      That of the sources which are not in UTF-8, such as GBK, if the build does not say`;

export const ROUTES_HELP = `Usage: servletry routes [folder] [options]

Prints the start order of the application in [folder] (by default the current one), and each URL pattern
and controller mapping with its filters and constraints. The application's entry module runs up to its
call of bootstrap or deploy; no component is started and no port is opened.

Options:
  --url <path>            Show what would handle this request, and why
  --method <method>       The method of that request (default GET)
  --header <name: value>  A header of that request; may be repeated
  --entry <file>          The entry module, from [folder], if it is not found by itself
  --json                  Print JSON`;

export const CHECK_HELP = `Usage: servletry check [folder] [options]

Checks the deployment of the application in [folder] (by default the current one), and compiles each of its
JSP pages and tag files. It prints every mistake with its file and line, and then exits with 1.
The application's entry module runs up to its call of bootstrap or deploy; no page runs and no port is opened.

Options:
  --entry <file>    The entry module, from [folder], if it is not found by itself
  --pages <folder>  Check a folder of pages alone, such as a Java project's, and trust that their classes exist`;

export const OPENAPI_HELP = `Usage: servletry openapi [folder] [--entry <file>]

Prints the OpenAPI 3.1 document of the controllers and resources of the application in [folder] (by default
the current one), as JSON. The application's entry module runs up to its call of bootstrap or deploy; no
component is started and no port is opened.

Options:
  --entry <file>  The entry module, from [folder], if it is not found by itself`;
