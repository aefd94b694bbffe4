import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interleave, median, race, type Timing } from './race';
import { withServer } from './servers';

const HEAD =
  '<%@ page contentType="text/html;charset=UTF-8" session="false" %><%@ taglib prefix="c" uri="http://java.sun.com/jsp/jstl/core" %>';

const TABLE = `<table>
<c:forEach items="\${rows}" var="row" varStatus="status">
  <tr class="\${status.index % 2 == 0 ? 'even' : 'odd'}">
    <td>\${row.id}</td><td><c:out value="\${row.name}"/></td><td>\${row.price}</td>
    <td><c:if test="\${row.price > 50}">dear</c:if></td>
  </tr>
</c:forEach>
</table>
`;

const SECTION = `${TABLE}<% for (int i = 0; i < 2; i++) { %><p><%= request.getMethod() + i / 2 %></p><% } %>\n`;
const SHORT_SECTIONS = 100;

function writePage(folder: string, path: string, body: string): void {
  mkdirSync(join(folder, 'WEB-INF'), { recursive: true });
  writeFileSync(join(folder, path), HEAD + body);
}

/** Requests for each second of CPU time in each round, of Servletry and of Jasper. Both must give the same bytes. */
export function tableRates(folder: string, timing: Timing): Promise<number[][]> {
  writePage(folder, 'WEB-INF/table.jsp', TABLE);
  let first: string | undefined;
  const prepare = async (url: string): Promise<{ url: string }> => {
    const text = await (await fetch(`${url}/table`)).text();
    assert.ok(text.includes('Tea &amp; cake 99') && text === (first ??= text));
    return { url: `${url}/table` };
  };
  const kinds = ['servletry', 'tomcat'] as const;
  return race(
    kinds.map((kind) => ({ launch: { kind, scenario: 'page', folder }, prepare })),
    timing,
  );
}

/** Milliseconds for the first request of a page, and of one that is ten times as long. */
export function compileTimes(folder: string, rounds: number): Promise<number[]> {
  const sizes = [SHORT_SECTIONS, 10 * SHORT_SECTIONS];
  for (const size of sizes)
    for (let copy = 0; copy <= rounds; copy++)
      writePage(folder, `${size}-${copy}.jsp`, `${copy}${SECTION.repeat(size)}`);
  return withServer({ kind: 'servletry', scenario: 'page', folder }, async ({ url }) => {
    const used = new Map<number, number>();
    const firstRequestMs = async (size: number): Promise<number> => {
      const copy = used.set(size, (used.get(size) ?? -1) + 1).get(size);
      const start = performance.now();
      assert.match(await (await fetch(`${url}/${size}-${copy}.jsp`)).text(), /GET0/);
      return performance.now() - start;
    };
    for (const size of sizes) await firstRequestMs(size);
    return (await interleave(sizes, rounds, firstRequestMs)).map(median);
  });
}
