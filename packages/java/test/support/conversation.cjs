/**
 * Sends requests in turn, as one browser. Each is a method and a path, and then perhaps a form or JSON.
 * In a form, `name=@text` is an uploaded file.
 */
exports.converse = async function converse(url, requests) {
  const [answers, cookies] = [[], new Map()];
  for (const request of requests) {
    const [, method, path, content] = /^(\w+) (\S+) ?(.*)$/s.exec(request);
    const headers = { Cookie: [...cookies.values()].join('; '), 'Accept-Language': 'en-US' };
    if (/^[{[]/.test(content)) headers['Content-Type'] = 'application/json';
    const response = await fetch(url + path, { method, headers, body: bodyOf(content), redirect: 'manual' });
    for (const [pair] of response.headers.getSetCookie().map((cookie) => cookie.split(';')))
      cookies.set(pair.split('=')[0], pair);
    const [type, location] = ['Content-Type', 'Location'].map((name) => response.headers.get(name));
    const text = Buffer.from(await response.arrayBuffer()).toString(/8859/.test(type) ? 'latin1' : 'utf8');
    // Tomcat puts the session's id into URLs until it has seen the cookie, and words its own error pages.
    const plain = (value) => value.replace(/;jsessionid=\w+/g, '');
    const isOwnPage = response.status >= 400 && /^(<!doctype html>|\{"(type|title|timestamp)"|$)/i.test(text);
    const details = location
      ? { location: plain(new URL(location, url + path).href.replace(url, '')) }
      : isOwnPage
        ? {}
        : { type: type?.split(';')[0], body: /json/.test(type) ? JSON.parse(text) : plain(text).split('\n') };
    answers.push({ request, status: response.status, ...details });
  }
  return answers;
};

function bodyOf(content) {
  if (content === '' || /^[{[]/.test(content)) return content || undefined;
  const fields = new URLSearchParams(content);
  if (!content.includes('=@')) return fields;
  const form = new FormData();
  for (const [name, value] of fields)
    form.append(name, value.startsWith('@') ? new File([value.slice(1)], `${name}.txt`) : value);
  return form;
}
