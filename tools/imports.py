"""Check that the imports between the Rust files point one way. Run it as `python -m tools.imports`.

A file *imports* another if its code names something that the other defines, in a `use` or by a path.
Re-exports are followed to the definition, and are no imports themselves. Unit tests are left out, and a
method's call is not seen, since it names no file. There are two rules:

1. No import points up the layers of docs/architecture.md.
2. No imports form a circle.

A folder's head, its `mod.rs`, is a special case. It often defines a type whose fields and methods the
children supply, so head and children may import each other. A circle is therefore excused if it steps both
down from a head into its folder and up to a head from within. Any other circle counts, as among siblings.
"""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

# The modules of src/, from the bottom up. Those of one layer may import each other.
LAYERS = (
    {"lib", "error", "warning", "stored", "numerics"},
    {"model"},
    {"hydro"},
    {"solve"},
    {"measure"},
    {"formats"},
    {"capi"},
)

# A path such as `hydro::grid::Mesh`. That of a module starts at the crate's root, which is ().
RustPath = tuple[str, ...]
# For each file, the files that it imports, with the names that it takes from them.
Imports = dict[RustPath, dict[RustPath, set[str]]]

COMMENT_OR_LITERAL = re.compile(
    r"""//[^\n]*|/\*.*?\*/|\bb?r(#*)".*?"\1|"(?:\\.|[^"\\])*"|'(?:\\.[^']*|[^'\\])'""", re.DOTALL
)
TEST_ONLY = "#[cfg(test)]"
USE = re.compile(r"\buse\s([^;]*);")
CHILD = re.compile(r"\bmod\s+(\w+)\s*;")
DEFINITION = re.compile(r"\b(?:struct|enum|union|trait|type|fn|const|static|macro_rules!)\s+(?=(\w+))")
# A name or a path in code, unless it is a field or a method.
MENTION = re.compile(r"(?<!\w)(?<!::)(?<![^.]\.)[A-Za-z_]\w*(?:::\w+)*")


@dataclass
class Module:
    """What one file defines, brings into scope and mentions."""

    file: Path
    defined: set[str]
    mentions: set[RustPath]
    aliases: dict[str, RustPath] = field(default_factory=dict)
    globs: list[RustPath] = field(default_factory=list)


def without_tests(code: str) -> str:
    """Drop each item that is compiled only for the tests."""
    while (start := code.find(TEST_ONLY)) >= 0:
        depth, end = 0, start + len(TEST_ONLY)
        while depth > 0 or code[end - 1] not in ";}":
            depth += (code[end] in "([{") - (code[end] in ")]}")
            end += 1
        code = code[:start] + code[end:]
    return code


def leaves(tree: str) -> Iterator[tuple[str, RustPath]]:
    """Spell out the tree of a `use`, as the names that it brings into scope and their paths."""
    path: list[str] = []
    open_groups = [0]
    renamed = None
    for before, token in pairwise(["", *re.findall(r"\w+|[*{},]", tree), ","]):
        if token == "{":
            open_groups.append(len(path))
        elif token in ",}":
            if before not in "{},":
                yield renamed or path[-1], tuple(path)
            if token == "}":
                open_groups.pop()
            path, renamed = path[: open_groups[-1]], None
        elif before == "as":
            renamed = token
        elif token not in ("as", "self"):
            path.append(token)


def read_modules(file: Path, name: RustPath = ()) -> dict[RustPath, Module]:
    """Read a file, and all the modules that it declares."""
    code = without_tests(COMMENT_OR_LITERAL.sub(" ", file.read_text(encoding="utf-8")))
    body = CHILD.sub("", USE.sub("", code))
    mentions = {tuple(path.split("::")) for path in MENTION.findall(body)}
    module = Module(file, set(DEFINITION.findall(body)), mentions)
    for statement in USE.finditer(code):
        is_export = re.search(r"pub(\([^)]*\))?\s$", code[: statement.start()][-40:])
        for alias, path in leaves(statement[1]):
            if alias == "*":
                module.globs.append(path[:-1])
                continue
            module.aliases[alias] = path
            # A trait is imported for its methods, and its name may never appear again.
            if not is_export:
                mentions.add(path)
    modules = {name: module}
    folder = file.parent if file.stem in ("lib", "mod") else file.with_suffix("")
    for child in CHILD.findall(code):
        plain = folder / f"{child}.rs"
        modules |= read_modules(plain if plain.exists() else folder / child / "mod.rs", (*name, child))
    return modules


class Crate:
    """The modules under a `lib.rs`."""

    def __init__(self, source: Path) -> None:
        self.modules = read_modules(source / "lib.rs")

    def find(self, scope: RustPath, name: str, asked: frozenset[RustPath]) -> RustPath | None:
        """The full path of what `name` means in the module `scope`, if that is part of the crate."""
        module, full = self.modules[scope], (*scope, name)
        if name in ("crate", "self", "super"):
            return {"crate": (), "self": scope, "super": scope[:-1]}[name]
        if full in self.modules:
            return full
        if name in module.aliases and full not in asked:
            return self.resolve(scope, module.aliases[name], asked | {full})
        if name in module.defined:
            return full
        if full not in asked:
            for glob in module.globs:
                if (found := self.resolve(scope, (*glob, name), asked | {full})) is not None:
                    return found
        return None

    def resolve(
        self, scope: RustPath, path: RustPath, asked: frozenset[RustPath] = frozenset()
    ) -> RustPath | None:
        """Follow a path from the module `scope` to the first item that it names, or to a module."""
        for name in path:
            found = self.find(scope, name, asked)
            if found is None or found not in self.modules:
                return found
            scope = found
        return scope

    def imports(self) -> Imports:
        imports: Imports = {name: {} for name in self.modules}
        for name, module in self.modules.items():
            for path in module.mentions:
                item = self.resolve(name, path)
                if item is not None and item not in self.modules and item[:-1] != name:
                    imports[name].setdefault(item[:-1], set()).add(item[-1])
        return imports


def is_head_of(head: RustPath, other: RustPath) -> bool:
    return other[: len(head)] == head


def reached_from(start: RustPath, steps: dict[RustPath, set[RustPath]]) -> set[RustPath]:
    reached: set[RustPath] = set()
    waiting = [start]
    while waiting:
        new = steps[waiting.pop()] - reached
        reached |= new
        waiting += new
    return reached


def circles(imports: Imports) -> list[list[RustPath]]:
    """The largest groups of files in which each leads to every other, but for the excused circles."""
    never_up = {a: {b for b in used if not is_head_of(b, a)} for a, used in imports.items()}
    never_down = {a: {b for b in used if not is_head_of(a, b)} for a, used in imports.items()}
    groups = set()
    for steps in (never_up, never_down):
        reach = {a: reached_from(a, steps) for a in steps}
        groups |= {frozenset(b for b in reach[a] if a in reach[b]) for a in steps if a in reach[a]}
    return sorted(sorted(group) for group in groups if not any(group < other for other in groups))


def layer_of(module: RustPath) -> int:
    top = module[0] if module else "lib"
    for height, layer in enumerate(LAYERS):
        if top in layer:
            return height
    raise SystemExit(f"src/{top} is in no layer: add it to docs/architecture.md and to tools/imports.py")


def faults(source: Path) -> list[str]:
    """One message for each import that points up, and one for each circle."""
    crate = Crate(source)
    imports = crate.imports()

    def describe(user: RustPath, used: RustPath) -> str:
        files = [crate.modules[name].file.relative_to(source).as_posix() for name in (user, used)]
        return f"{files[0]} -> {files[1]}: {', '.join(sorted(imports[user][used]))}"

    pairs = sorted((user, used) for user in imports for used in imports[user])
    found = [f"points up the layers: {describe(a, b)}" for a, b in pairs if layer_of(a) < layer_of(b)]
    for circle in circles(imports):
        steps = [f"\n    {describe(a, b)}" for a, b in pairs if a in circle and b in circle]
        found.append(f"a circle of {len(circle)} files:{''.join(steps)}")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(__file__).parents[1] / "src")) or None)
