"""Self-contained pages: a template with its data, scripts and styles inside.

A template of any package can use:

    {% include "viewer_head.html" %}    the meta tags and the base styles
    {% include "viewer_scripts.html" %} three.js with its licence, and the class `HoistViewer`
    {{ inline("hoistcad.viewer", "js/app.js") }}    a file of ours, inside <style> or <script>
    <script type="application/json" id="data">{{ data | tojson }}</script>    safe for any text
    {{ say("Text") }}, {{ recorded(name) }}, {{ number(1.5, ".2f") }}, {{ language.code }}
"""

from importlib.resources import files

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from hoistcad.text.language import Language


def environment(language: Language, package: str = __package__) -> Environment:
    """Finds templates in the package, then among the viewer's own. Escapes every value."""
    loader = ChoiceLoader([PackageLoader(package), PackageLoader(__package__)])
    pages = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    pages.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    pages.globals.update(
        language=language,
        say=language.say,
        recorded=language.recorded,
        number=language.number,
        inline=inline,
        source=source,
    )
    return pages


def source(package: str, path: str) -> str:
    return files(package).joinpath(*path.split("/")).read_text("utf-8")


def inline(package: str, *paths: str) -> Markup:
    """Scripts or style sheets of a package, unescaped."""
    text = "\n".join(source(package, path) for path in paths)
    for ending in ("</script", "</style", "<!--"):
        if ending in text.lower():
            raise ValueError(f'{", ".join(paths)} cannot stand inside a page: it holds "{ending}"')
    return Markup(text)
