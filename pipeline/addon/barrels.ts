/** Sees through files that only re-export, so that a story depends on what it takes from them. */
import type { Literal, Program } from 'estree';
import type { Rollup } from 'vite';
import { memoized, reachable } from '../shared/collections.ts';
import { onlyDefines } from './outline/side-effects.ts';
import { nameOf } from './outline/syntax.ts';

export class Barrels {
  constructor(private readonly bundler: Rollup.PluginContext) {}

  /** The modules that `id` depends on directly. A barrel's own list holds only what runs with it. */
  async dependenciesOf(id: string): Promise<string[]> {
    const imports = this.importsOf(id);
    if (this.isBarrel(id))
      return [...reachable(imports, (inner) => (this.isInert(inner) ? this.importsOf(inner) : []))].filter(
        (inner) => !this.isInert(inner),
      );
    const lazy = this.bundler.getModuleInfo(id)?.dynamicallyImportedIds ?? [];
    const dependencies = [...imports, ...lazy.flatMap((target) => this.allBehind(target))];
    if (!imports.some(this.isBarrel)) return dependencies;

    const unexplained = new Set(imports);
    for (const statement of this.syntaxOf(id)?.body ?? []) {
      if (!('source' in statement) || !statement.source) continue;
      const target = await this.resolve(statement.source, id);
      if (!target || !this.isBarrel(target)) continue;
      unexplained.delete(target);
      if (statement.type !== 'ImportDeclaration') dependencies.push(...this.allBehind(target));
      else {
        for (const specifier of statement.specifiers) {
          const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : undefined;
          dependencies.push(...((name && (await this.pathTo(name, target))) || this.allBehind(target)));
        }
      }
    }
    return [...dependencies, ...[...unexplained].flatMap((target) => this.allBehind(target))];
  }

  /** The modules through which `id` exports `name`: none if it does not, undefined if that cannot be told. */
  private async pathTo(name: string, id: string, visited = new Set<string>()): Promise<string[] | undefined> {
    if (visited.has(id)) return [];
    visited.add(id);
    if (!this.isBarrel(id)) {
      const exported = this.bundler.getModuleInfo(id)?.exports;
      const mayExport = !exported?.length || exported.includes(name) || /export\s*\*/.test(this.codeOf(id));
      return mayExport ? [id] : [];
    }

    const path: string[] = [];
    for (const statement of this.syntaxOf(id)?.body ?? []) {
      if (statement.type !== 'ExportNamedDeclaration' && statement.type !== 'ExportAllDeclaration') continue;
      const isNamed = statement.type === 'ExportNamedDeclaration';
      const local = isNamed ? statement.specifiers.find(({ exported }) => nameOf(exported) === name)?.local : undefined;
      if (isNamed ? !local : statement.exported && nameOf(statement.exported) !== name) continue;
      const target = statement.source && (await this.resolve(statement.source, id));
      if (!target) return undefined;

      if (!isNamed && statement.exported) return [id, ...this.allBehind(target)];
      if (local) return [id, target, ...((await this.pathTo(nameOf(local), target)) ?? this.allBehind(target))];
      path.push(...((await this.pathTo(name, target, visited)) ?? this.allBehind(target)));
    }
    return path.length > 0 ? [id, ...path] : [];
  }

  private allBehind(id: string): string[] {
    return [...reachable([id], (inner) => (this.isBarrel(inner) ? this.importsOf(inner) : []))];
  }

  private readonly isBarrel = memoized(
    (id): boolean =>
      !id.includes('node_modules') &&
      /export[^;]*\bfrom\b/.test(this.codeOf(id)) &&
      this.syntaxOf(id)?.body.every((statement) =>
        statement.type === 'ImportDeclaration'
          ? statement.specifiers.length === 0
          : 'source' in statement &&
            (statement.source ??
              ('specifiers' in statement && !statement.declaration && statement.specifiers.length === 0)),
      ) === true,
  );

  private readonly isInert = memoized((id): boolean => {
    if (!/\.(?:[cm]?[jt]sx?|json)$/.test(id)) return false;
    if (this.bundler.getModuleInfo(id)?.moduleSideEffects === false) return true;
    const syntax = id.includes('node_modules') ? undefined : this.syntaxOf(id);
    return syntax !== undefined && onlyDefines(syntax, this.codeOf(id));
  });

  private readonly syntaxOf = memoized((id): Program | undefined => {
    try {
      return this.bundler.parse(this.codeOf(id)) as unknown as Program;
    } catch {
      return undefined; // Then nothing is assumed of it.
    }
  });

  private readonly codeOf = memoized((id): string => this.bundler.getModuleInfo(id)?.code ?? '');
  private readonly importsOf = memoized((id): string[] => [...(this.bundler.getModuleInfo(id)?.importedIds ?? [])]);

  private async resolve(source: Literal, importer: string): Promise<string | undefined> {
    return (await this.bundler.resolve(String(source.value), importer))?.id;
  }
}
