/** Runs `work` on a fresh copy of the page, so that no part inherits another's heap or compiled code. */
export async function inNewTab(browser, { url, viewport }, work) {
  const page = await browser.newPage({ viewport });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(url);
  if (!(await page.evaluate(() => crossOriginIsolated))) {
    throw new Error('The page is not cross-origin isolated, so its clock is too coarse.');
  }
  const outcome = await work({
    page,
    devtools: await page.context().newCDPSession(page),
    /** Calls an export of a module in page/. */
    call: (...request) =>
      page.evaluate(
        async ([file, name, argument]) => (await import(`/page/${file}`))[name](argument),
        request,
      ),
  });
  await page.close();
  if (errors.length > 0) throw errors[0];
  return outcome;
}
