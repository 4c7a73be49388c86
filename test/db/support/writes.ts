// What the writer process writes, so that a test can tell a whole write from a torn one.

/** Several pages long. */
export const contentOf = (step: number) => `step ${step}, `.repeat(2000);

/** Each makes a table and fills it in separate statements, and adds one to every scenario's seed. */
export const extraMigrations = (count: number) =>
  Array.from(
    { length: count },
    (_, index) => `
      CREATE TABLE extra_${index} (n);
      UPDATE scenarios SET body = json_set(body, '$.seed', (body ->> 'seed') + 1);
      WITH RECURSIVE up(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM up WHERE n < 5000)
      INSERT INTO extra_${index} SELECT n FROM up;`,
  );
