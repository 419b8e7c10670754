import type { Evaluate, Scope } from '../scope.js';
import type { Expression } from '../syntax/ast.js';
import { parseTemplate } from '../syntax/parse.js';
import { access } from '../access.js';
import { given, notKnown, piecesIn, textIn } from '../values/apply.js';
import { choiceOf } from '../values/choice.js';
import { nameOf, shorten } from '../values/names.js';
import { toSet } from '../values/sets.js';
import { flatText, knownText, stringOf } from '../values/text.js';
import { bool, HOLE, list, string, type Value } from '../values/value.js';
import { matchesPattern } from './patterns.js';
import type { Functions } from './types.js';

type File = NonNullable<ReturnType<Scope['files']['read']>>;

/** A file that the tree lacks may be written at deployment, so its content is unknown. */
export function fileFunctions({ files }: Scope, evaluate: Evaluate): Functions {
  const render = (template: Expression, variables: Value | undefined): Value => {
    const resolve: Scope['resolve'] = (name) => ({
      value: access(given(variables), string(name)),
      taken: 0,
    });
    return evaluate(template, { files, resolve });
  };

  /** Where the path has a hole, as in `"${var.env}.yaml"`, every file that fits may be meant. */
  const withFile = (path: Value | undefined, use: (file: File) => Value): Value => {
    const known = knownText(given(path));
    if (known !== undefined) return use(files.read(known) ?? notKnown());
    const pattern = flatText(piecesIn(path));
    const folder = pattern.slice(0, pattern.lastIndexOf('/', pattern.indexOf(HOLE)) + 1);
    const rest = pattern.slice(folder.length);
    if (folder === '' && rest === HOLE) notKnown();
    const fitting = (files.list(folder) ?? []).filter((it) =>
      matchesPattern(globPattern(rest.replaceAll(HOLE, '*')), it),
    );
    const name = nameOf(given(path));
    const arms = fitting.flatMap((relative) => {
      const file = files.read(folder + relative);
      const guard = {
        name: shorten(`${name} == ${JSON.stringify(folder + relative)}`),
        holds: true,
        compares: name,
      };
      return file ? [{ value: use(file), when: [guard] }] : [];
    });
    return arms.length > 0 ? choiceOf(arms) : notKnown();
  };

  return {
    file: ([path]) => withFile(path, contentOf),
    filebase64: ([path]) =>
      withFile(path, ({ text }) => string(Buffer.from(text).toString('base64'))),
    fileexists: ([path]) =>
      files.list(textIn(path)) ? bool(files.read(textIn(path)) !== undefined) : notKnown(),
    fileset: ([folder, glob]) => {
      const pattern = globPattern(textIn(glob));
      const paths = (files.list(textIn(folder)) ?? notKnown()).filter((it) =>
        matchesPattern(pattern, it),
      );
      return toSet(list(paths.map((path) => string(path))).items);
    },
    templatefile: ([path, variables]) =>
      withFile(path, (file) => render(file.template(), variables)),
    templatestring: ([template, variables]) => {
      const origin = template?.origin ?? notKnown();
      return render(
        parseTemplate(textIn(template), { file: origin.file, line: origin.line }),
        variables,
      );
    },
    // Every path stays relative to the stack, where the same file is found.
    abspath: ([path]) => given(path),
    pathexpand: ([path]) => (textIn(path).startsWith('~') ? notKnown() : given(path)),
  };
}

function contentOf({ path, text }: File): Value {
  const lines = text === '' ? [] : text.split(/(?<=\n)/);
  return stringOf(
    lines.map((it, at) => ({ text: it, origin: { file: path, line: at + 1, literal: true } })),
  );
}

const GLOB: Record<string, string> = {
  '**/': '(?:.*/)?',
  '**': '.*',
  '*': '[^/]*',
  '?': '[^/]',
  '{': '(?:',
  '}': ')',
  ',': '|',
};

function globPattern(glob: string): string {
  const translated = glob
    .replace(/^(?:\.\/)+/, '')
    .replaceAll(
      /\*\*\/?|\[[^\]]{1,100}\]|\W/g,
      (it) => GLOB[it] ?? (it.length > 1 ? it : `\\x{${it.charCodeAt(0).toString(16)}}`),
    );
  return `^(?:${translated})$`;
}
