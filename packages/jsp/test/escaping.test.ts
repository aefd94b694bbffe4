import { BeanPropertyBindingResult } from 'servletry/mvc';
import { expectPages, render, TAGLIBS } from './support';

const EVIL = `<i>"'&\${7*7}`;
const SAFE = '&lt;i&gt;&#034;&#039;&amp;${7*7}';
const query = `?q=${encodeURIComponent(EVIL).replaceAll("'", '%27')}`;
const files = {
  'WEB-INF/tags/box.tag': '<%@ attribute name="title" %><h1>${title}</h1><jsp:doBody var="body"/>${body}',
  'WEB-INF/classes/texts.properties': 'hi=<b>Hi</b> {0}',
  'part.jsp': `${TAGLIBS}<b>\${param.q}</b>\${shared}`,
};
const TAGS = '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>';

test("users' text is escaped once, however it reaches the page, and is never evaluated", () =>
  expectPages(
    [
      ['${param.q}', SAFE],
      ['<%= request.getParameter("q") %>', SAFE],
      ['<c:out value="${param.q}"/>', SAFE],
      ['${fn:escapeXml(param.q)}', SAFE],
      ['${fn:escapeXml(param.q) += param.q}', SAFE + SAFE],
      ['<c:set var="a" value="${param.q}"/>${a}', SAFE],
      ['<c:set var="a"> <b>${param.q}</b> </c:set>${a}${fn:trim(a)}', `<b>${SAFE}</b>`.repeat(2)],
      [
        '<c:set var="a">${param.q}</c:set><c:set var="b">${a}</c:set>${b} ${b == param.q} <c:out value="${b}"/>',
        `${SAFE} true ${SAFE}`,
      ],
      ['<c:set var="a"><c:out value="${param.q}"/></c:set>${a}', SAFE],
      ['<c:out value="${null}">${param.q}</c:out>', SAFE],
      [`${TAGS}<t:box title="\${param.q}!"><p>\${param.q}</p></t:box>`, `<h1>${SAFE}!</h1><p>${SAFE}</p>`],
      [
        `${TAGS}<t:box><jsp:attribute name="title"><b>\${param.q}</b></jsp:attribute></t:box>`,
        `<h1><b>${SAFE}</b></h1>`,
      ],
      ['<c:set var="shared" scope="request"><hr></c:set><c:import url="part.jsp" var="a"/>${a}', `<b>${SAFE}</b><hr>`],
      [
        '<fmt:bundle basename="texts"><fmt:message key="hi"><fmt:param value="${param.q}"/></fmt:message></fmt:bundle>',
        `<b>Hi</b> ${SAFE}`,
      ],
      ['<fmt:message key="${param.q}"/>', `???${SAFE}???`],
      [
        '<jsp:element name="a"><jsp:attribute name="title">${param.q}</jsp:attribute></jsp:element>',
        `<a title="${SAFE}"/>`,
      ],
      ['<jsp:element name="${param.q}"/>', /^500 .*cannot be the name of an element/],
      ['<c:set var="m" value="${{\'a\': param.q}}"/>${m}', `{a=${SAFE}}`],
      [
        "${fn:replace(fn:escapeXml('a<|b'), '|', '<br>')} ${fn:replace(fn:escapeXml('|'), '|', param.q)}",
        `a&lt;<br>b ${SAFE}`,
      ],
    ],
    { query },
    files,
  ));

test('a URL keeps its ampersands, and cannot end its attribute', () =>
  expectPages(
    [
      [
        '<c:url var="u" value="/x?a=1"><c:param name="b">${param.q}</c:param></c:url>${u}',
        '/x?b=%3Ci%3E%22%27%26%24%7B7*7%7D&a=1',
      ],
      ['<c:url var="u" value="/x?a&b"/>${fn:escapeXml(u)} <c:out value="${u}"/>', '/x?a&amp;b /x?a&amp;b'],
      ['<c:url value="${param.q}"/>', '%3Ci%3E%22%27&${7*7}'],
    ],
    { query },
  ));

test('a page can still print HTML on purpose', () =>
  expectPages(
    [['<c:out value="${param.q}" escapeXml="false"/><% out.print(request.getParameter("q")); %>', EVIL + EVIL]],
    { query },
  ));

test('escape: false prints values as they are', async () => {
  expect(await render(['${param.q}<%= request.getParameter("q") %>'], { query, jsp: { escape: false } })).toEqual([
    EVIL + EVIL,
  ]);
});

describe.each([true, false])("Spring's htmlEscape, with escape: %s", (escape) => {
  const SPRING = `<%@ taglib prefix="spring" uri="http://www.springframework.org/tags" %><%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>`;
  const pet = { name: '<i>' };
  const petErrors = new BeanPropertyBindingResult(pet, 'pet');
  petErrors.rejectValue('name', 'taken', '<i>');
  const options = { model: { pet, petErrors }, jsp: { escape } };
  const STATUS = [
    'value',
    'displayValue',
    'errorMessage',
    "getErrorMessagesAsString(',')",
    'errors.fieldError.message',
  ];
  const ERRORS = ['allErrors[0].defaultMessage', 'fieldError.rejectedValue', "getFieldValue('name')"];
  const shown = (name: string, paths: string[]) =>
    paths.map((path) => `\${${name}.${path}}<c:out escapeXml="false" value="\${${name}.${path}}"/>`).join('');
  const pages = (attribute: string): [string, string][] => [
    [
      `${SPRING}<spring:bind path="pet.name" ${attribute}>${shown('status', STATUS)}</spring:bind>`,
      '&lt;i&gt;'.repeat(10),
    ],
    [
      `${SPRING}<spring:hasBindErrors name="pet" ${attribute}>${shown('errors', ERRORS)}</spring:hasBindErrors>`,
      '&lt;i&gt;'.repeat(6),
    ],
    [`${SPRING}<form:errors path="pet.name" id="e" ${attribute}/>`, '<span id="e">&lt;i&gt;</span>'],
  ];

  test('on a tag escapes the values and errors that it exposes, once', () =>
    expectPages(pages('htmlEscape="true"'), options));

  test('is turned on by defaultHtmlEscape, in any case of its letters', () =>
    expectPages(pages(''), { ...options, initParams: { defaultHtmlEscape: 'TRUE' } }));
});
