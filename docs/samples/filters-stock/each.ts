import { CorsFilter, SecurityHeadersFilter, TransformFilter } from 'servletry/filters';

// #region transform
new TransformFilter({
  mediaTypes: ['text/html'],
  transform: (html, req) => html.replaceAll('href="~/', `href="${req.getContextPath()}/`),
});
// #endregion

// #region cors
new CorsFilter({
  allowedOrigins: ['https://app.example.com'],
  allowedMethods: ['GET', 'POST', 'PUT', 'DELETE'],
  allowCredentials: true,
});
// #endregion

// #region headers
new SecurityHeadersFilter({
  contentSecurityPolicy: "default-src 'self'",
  frameOptions: 'SAMEORIGIN',
});
// #endregion
