import { startPlaygrounds, type OpenOptions, type Playground } from "./playground";

/**
 * Gives a test file its `open`, and closes each page when its test ends. A test fails if the add-in asked for an API
 * that the playground lacks, if an exception went uncaught, or if a request tried to leave loopback. A test that
 * expects one of these takes it out of `takeFaults()`, `pageErrors` or `requests`.
 */
export function usePlayground(): (options?: OpenOptions) => Promise<Playground> {
  let playgrounds: Awaited<ReturnType<typeof startPlaygrounds>>;
  const opened: Playground[] = [];

  beforeAll(async () => {
    playgrounds = await startPlaygrounds();
  });

  afterEach(async () => {
    const problems: string[] = [];
    for (const playground of opened.splice(0)) {
      problems.push(...(await playground.takeFaults()), ...playground.pageErrors);
      problems.push(...playground.requests.filter(({ aborted }) => aborted).map(({ url }) => `A request for ${url}`));
      await playground.close();
    }
    expect(problems).toEqual([]);
  });

  afterAll(() => playgrounds?.stop());

  return async (options) => {
    const playground = await playgrounds.open(options);
    opened.push(playground);
    return playground;
  };
}
