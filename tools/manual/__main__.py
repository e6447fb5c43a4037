"""`python -m tools.manual FOLDER` builds the manual there. Any warning, such as a broken link, fails it."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tools.bindgen.header import ROOT
from tools.manual.references import c_reference, python_reference

README = ROOT / "README.md"
LINK = re.compile(r"\[(?P<text>[^]]*)\]\((?P<target>[^)#\s]+)(?P<fragment>#[^)\s]*)?\)")
IMAGES = {".png", ".svg", ".jpg"}
LEXERS = {
    ".c": "c",
    ".h": "c",
    ".cpp": "cpp",
    ".hpp": "cpp",
    ".f90": "fortran",
    ".jl": "julia",
    ".m": "matlab",
}
LEXERS |= {".py": "python", ".rs": "rust", ".ipynb": "json"}


def pages() -> list[Path]:
    """The README, the pages in the order in which it last links to them, and then all the others."""
    present = [*sorted((ROOT / "docs").glob("*.md")), *ROOT.glob("CONTRIBUTING.md")]
    targets = [ROOT / link["target"] for link in LINK.finditer(README.read_text())]
    # The last mentions are those in the README's table of contents.
    last_mention = {target: place for place, target in enumerate(targets)}
    return [README, *sorted(present, key=lambda page: last_mention.get(page, len(targets)))]


class Sources:
    """The folder that Sphinx reads. It mirrors the repository, with a page for each linked file."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.pages = pages()

    def place_of(self, path: Path) -> Path:
        return self.folder / ("index.md" if path == README else path.relative_to(ROOT))

    def write(self, place: Path, text: str) -> None:
        place.parent.mkdir(parents=True, exist_ok=True)
        place.write_text(text)

    def add_linked_file(self, path: Path) -> Path:
        """Copies an image, or makes a page that lists a source file, and returns its place."""
        if path.suffix in IMAGES:
            place = self.place_of(path)
            place.parent.mkdir(parents=True, exist_ok=True)
            return Path(shutil.copy(path, place))
        name = path.relative_to(ROOT)
        place = self.folder / "listings" / f"{name}.md"
        listing = f"``````{LEXERS.get(path.suffix, 'text')}\n{path.read_text().rstrip()}\n``````"
        self.write(place, f"---\norphan: true\n---\n# {name}\n\n{listing}\n")
        return place

    def relinked(self, page: Path, link: re.Match[str]) -> str:
        target = (page.parent / link["target"]).resolve()
        if not target.exists() or not target.is_relative_to(ROOT):
            # It is a web address, or else a broken link for Sphinx to report.
            return link[0]
        if target.is_dir():
            return link["text"]
        is_page = target in self.pages
        place = self.place_of(target) if is_page else self.add_linked_file(target)
        fragment = link["fragment"] if is_page and link["fragment"] else ""
        return f"[{link['text']}]({os.path.relpath(place, self.place_of(page).parent)}{fragment})"

    def contents(self) -> str:
        guide = "\n".join(page.relative_to(ROOT).as_posix() for page in self.pages if page != README)
        parts = {"Guide": guide, "Reference": "c_reference\npython_reference"}
        return "".join(
            f"\n```{{toctree}}\n:hidden:\n:caption: {title}\n\n{names}\n```\n"
            for title, names in parts.items()
        )

    def add_page(self, page: Path) -> None:
        text = LINK.sub(lambda link: self.relinked(page, link), page.read_text())
        # Drawing a Mermaid diagram needs a script from the network, so the manual shows its source.
        text = text.replace("```mermaid", "```text")
        self.write(self.place_of(page), text + self.contents() if page == README else text)

    def fill(self) -> None:
        for page in self.pages:
            self.add_page(page)
        self.write(self.folder / "c_reference.md", c_reference())
        self.write(self.folder / "python_reference.rst", python_reference())


def main(destination: str) -> int:
    with tempfile.TemporaryDirectory() as scratch:
        sources = Path(scratch) / "sources"
        Sources(sources).fill()
        command = [sys.executable, "-m", "sphinx", "--quiet", "--fail-on-warning"]
        command += [
            "--conf-dir",
            str(Path(__file__).parent),
            "--doctree-dir",
            str(Path(scratch) / "doctrees"),
        ]
        return subprocess.run([*command, str(sources), destination]).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
