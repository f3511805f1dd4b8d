import { execSync } from 'node:child_process';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, it } from 'vitest';

const PAGE = `
  import { run, schema } from 'toltrace/core';
  import { apolloCacheConfig } from 'toltrace/clients';
  import { inspectFile, writeReport } from 'toltrace/files';
  import { ThreadLimitsDocument } from 'toltrace/operations';
  window.answer = Promise.all([
    run(ThreadLimitsDocument, { designation: 'M10-6g' }),
    run('{ version { data } fit(callout: "25 H7") { ... on Fit { hole { max { mm steps { id } } } } } }'),
    schema.getQueryType().name in apolloCacheConfig.typePolicies,
    inspectFile('Requirement,Actual\\n25 H7,25.022')
      .then((report) => writeReport(report, 'xlsx'))
      .then((workbook) => inspectFile(workbook, { worksheet: 'Report' })),
  ]);`;

it('answers in a browser page with no server', async () => {
  const { outputFiles } = await build({ stdin: { contents: PAGE, resolveDir: '.' }, bundle: true, write: false });
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ??
      execSync('command -v chromium chromium-browser google-chrome || true', { shell: 'bash', encoding: 'utf8' }).split(
        '\n',
      )[0],
  });
  try {
    const page = await (await browser.newContext({ offline: true })).newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    expect(await page.evaluate('window.answer')).toMatchObject([
      { thread: { external: { pitchDiameter: { max: { mm: 8.994 } } } } },
      { fit: { hole: { max: { mm: 25.021 } } } },
      true,
      { result: 'FAIL', characteristics: [{ max: 25.021 }] },
    ]);
  } finally {
    await browser.close();
  }
});
