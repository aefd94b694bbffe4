const CONSTRUCTORS = `
  new(String?, Throwable?)
  new(Throwable)`;

/** Subclasses come before their superclasses. */
const PARENTS = {
  'java.lang.ArrayIndexOutOfBoundsException': 'IndexOutOfBoundsException',
  'java.lang.StringIndexOutOfBoundsException': 'IndexOutOfBoundsException',
  'java.lang.NumberFormatException': 'IllegalArgumentException',
  'java.time.format.DateTimeParseException': 'DateTimeException',
  'java.io.UnsupportedEncodingException': 'IOException',
  'java.time.DateTimeException': 'RuntimeException',
  'java.lang.ArithmeticException': 'RuntimeException',
  'java.lang.ClassCastException': 'RuntimeException',
  'java.lang.IllegalArgumentException': 'RuntimeException',
  'java.lang.IllegalStateException': 'RuntimeException',
  'java.lang.IndexOutOfBoundsException': 'RuntimeException',
  'java.lang.NullPointerException': 'RuntimeException',
  'java.lang.UnsupportedOperationException': 'RuntimeException',
  'java.util.NoSuchElementException': 'RuntimeException',
  'java.io.IOException': 'Exception',
  'java.text.ParseException': 'Exception',
  'jakarta.servlet.ServletException': 'Exception',
};

export const EXCEPTIONS = `
${Object.entries(PARENTS)
  .map(([name, parent]) => `${name} extends ${parent}\n  @code #$class${CONSTRUCTORS}`)
  .join('\n')}

java.text.ParseException
  new(String, int) = new #ParseException($1)

java.lang.RuntimeException extends Exception
  @code #RuntimeException${CONSTRUCTORS}
  @test #isRuntimeException($0)

java.lang.Exception|Throwable
  @code #Exception
  @type Error
  @test #isException($0)${CONSTRUCTORS}
  String getMessage|getLocalizedMessage() = #messageOf($0)
  Throwable getCause|getRootCause() = #causeOf($0)
  String[] getStackTrace() = #framesOf($0)
  void printStackTrace() = console.error($0)
  void printStackTrace(PrintWriter) = $1.println($0.stack)
`;
