/** What a module takes from others, and what it gives. */
import type { Program } from 'estree';
import { nameOf } from '../../shared/estree.ts';
import { lazyName, type Mention } from './mentions.ts';
import { DEFAULT } from './syntax.ts';

/** Stands for all that a module exports. */
export const ALL = '*';

/** `Source` is a specifier, or the index of the module that it resolves to. */
export interface Bindings<Source> {
  /** What it loads, in that order. */
  sources: Source[];
  imports: [local: string, source: Source, name: string, isLazy?: true][];
  exports: [name: string, local: string][];
  exportsAllOf: Source[];
}

/** @param declaredAt The top-level names that a statement declares. */
export function bindingsOf(
  { body }: Program,
  mentions: Mention[],
  declaredAt: (node: Program['body'][number]) => string[],
): Bindings<string> {
  const { sources, imports, exports, exportsAllOf }: Bindings<string> = {
    sources: [],
    imports: [],
    exports: [],
    exportsAllOf: [],
  };
  const passOn = (exported: string, source: string, name: string): void => {
    imports.push([`export ${exported}`, source, name]);
    exports.push([exported, `export ${exported}`]);
  };

  for (const statement of body) {
    const source = 'source' in statement && statement.source ? String(statement.source.value) : undefined;
    if (source !== undefined) sources.push(source);
    if (statement.type === 'ExportDefaultDeclaration') exports.push(['default', declaredAt(statement)[0] ?? DEFAULT]);
    else if (statement.type === 'ExportNamedDeclaration') {
      for (const name of declaredAt(statement)) exports.push([name, name]);
      for (const { exported, local } of statement.specifiers) {
        if (source === undefined) exports.push([nameOf(exported), nameOf(local)]);
        else passOn(nameOf(exported), source, nameOf(local));
      }
    } else if (source === undefined) continue;
    else if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) passOn(nameOf(statement.exported), source, ALL);
      else exportsAllOf.push(source);
    } else if (statement.type === 'ImportDeclaration') {
      for (const specifier of statement.specifiers) {
        const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : ALL;
        imports.push([specifier.local.name, source, 'imported' in specifier ? nameOf(specifier.imported) : whole]);
      }
    }
  }

  for (const name of new Set(mentions.map((mention) => mention.name))) {
    const lazy = name.slice(lazyName('').length - 1, -1);
    const [namespace, member] = name.split('.');
    const source = member === undefined ? undefined : imports.find(([local]) => local === namespace)?.[1];
    if (name === lazyName(lazy)) imports.push([name, lazy, ALL, true]);
    else if (source !== undefined && member) imports.push([name, source, member]);
  }
  return { sources, imports, exports, exportsAllOf };
}

export const specifiersOf = ({ sources, imports }: Bindings<string>): Set<string> =>
  new Set([...sources, ...imports.map(([, source]) => source)]);
