/** A suite or a case as the text spells it. Its path lacks the suites that a macro of the user's opens. */
export interface Declaration {
  isSuite: boolean;
  path: string;
  line: number;
}

const NOT_CODE = /\/\/.*|\/\*[^]*?\*\/|R"([^(\s]*)\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|^[ \t]*#(?:\\\r?\n|.)*/gm;
const MACRO =
  /\bBOOST_(?:AUTO_TEST_SUITE_END\b|(?:(?:AUTO|FIXTURE)_TEST_(SUITE|CASE|CASE_TEMPLATE)\s*\(|DATA_TEST_CASE\s*\(|DATA_TEST_CASE_F\s*\([^,]*,)\s*([\p{L}\w]+))/gu;

/** A guess that places the icons until the next build. It never decides what runs. */
export function declarationsIn(text: string): Declaration[] {
  const code = text.replace(NOT_CODE, (skipped) => skipped.replace(/.+/g, " "));
  const declarations: Declaration[] = [];
  const suites: string[] = [];
  let [line, counted] = [1, 0];
  for (const { 1: kind, 2: name, index } of code.matchAll(MACRO)) {
    line += code.slice(counted, index).split("\n").length - 1;
    counted = index;
    if (name === undefined) {
      suites.pop();
    } else {
      declarations.push({ isSuite: kind === "SUITE", path: [...suites, name].join("/"), line });
      suites.push(...(kind === "SUITE" ? [name] : []));
    }
  }
  return declarations;
}

/** Whether a macro of the user's may declare cases, which `declarationsIn` cannot see. */
export function mayHideCases(text: string): boolean {
  return /^\s*(?!BOOST_)[A-Z][A-Z\d_]+\s*\(/m.test(text);
}

/** What a listed unit may be declared as, the likeliest first. A type or a sample stands for its case. */
export function declaredPathsOf(path: string): string[] {
  const levels = path.replace(/<.*|\/_\d+$/, "").split("/");
  return levels.map((_, outer) => levels.slice(outer).join("/"));
}
