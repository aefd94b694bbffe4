import { baselineOf, type RaceResult } from './report';
import { SERVER_NAMES } from './servers';

const WIDTH = 640;
const LABEL_WIDTH = 90;
const BAR_SPACE = 490;
const ROW = 20;

/** Bars for each scenario, each group on its own scale. The colours read on a light page and on a dark one. */
export function chart(results: readonly RaceResult[]): string {
  const shapes: string[] = [];
  let y = 0;
  for (const { scenario, ratios } of results) {
    shapes.push(`<text y="${(y += ROW)}" font-weight="bold">${scenario.title}</text>`);
    const largest = Math.max(...ratios.values());
    for (const [kind, ratio] of [...ratios].sort((a, b) => b[1] - a[1])) {
      const width = Math.round((ratio / largest) * BAR_SPACE);
      const paint = kind === 'servletry' ? 'fill="#d9480f"' : 'fill-opacity=".45"';
      y += ROW;
      shapes.push(
        `<text y="${y}">${SERVER_NAMES[kind]}</text>`,
        `<rect x="${LABEL_WIDTH}" y="${y - 12}" width="${width}" height="14" rx="2" ${paint}/>`,
        `<text x="${LABEL_WIDTH + width + 6}" y="${y}">${ratio.toFixed(2)}</text>`,
      );
    }
    y += ROW / 2;
  }
  const root = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" font-family="system-ui, sans-serif" font-size="13" fill="#79808a">`;
  const baseline = SERVER_NAMES[baselineOf(results[0]!.ratios.keys())];
  return [root, `<title>Throughput as a multiple of ${baseline}'s</title>`, ...shapes, '</svg>\n'].join('\n');
}
