"""Follows a change: first the figures, then where the parts go, then each mesh that the page lacks."""

from collections.abc import Collection, Iterator
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import ExitStack
from typing import Any

from hoist.errors import HoistError
from hoistcad.pipeline import load_kernel
from hoistcad.serve import calculation
from hoistcad.serve.draft import Draft
from hoistcad.serve.workers import Wanted, Workers
from hoistcad.system.build_pool import workers_per_build
from hoistcad.system.pool import WorkerDiedError
from hoistcad.text.language import Language

News = dict[str, Any]  # one line of the answer; its only key says what it is
SIZERS = 2  # one is ready when the other is ended in mid-sizing
# Seconds for which a part of an outdated design may still be made. A new worker needs as long for the kernel.
PART_GRACE = 2.0


class Follower:
    def __init__(self, language: Language, lifetime: ExitStack) -> None:
        self._language = language
        self._sizers = lifetime.enter_context(Workers(SIZERS, calculation.warm_up))
        self._makers = lifetime.enter_context(Workers(workers_per_build(), _warm_up, PART_GRACE))

    def follow(self, draft: Draft, known: Collection[str] | None, wanted: Wanted) -> Iterator[News]:
        """`known` are the shapes whose meshes the page has. With None, no mesh is made."""
        calculated = self._sizers.run(wanted, calculation.calculate, draft, self._language)
        yield calculated.news
        if calculated.design:
            try:
                yield from self._model(calculated.design, known, wanted)
            except (HoistError, WorkerDiedError) as error:
                yield {"unplaced": self._language.recorded(str(error))}
        if calculated.wrong_concept:
            yield {"seeking": True}
            yield {"concepts": self._sizers.run(wanted, calculation.other_concepts, draft)}

    def _model(self, design: bytes, known: Collection[str] | None, wanted: Wanted) -> Iterator[News]:
        layout = self._makers.run(wanted, _in_kernel, "layout", design, self._language)
        if known is None:
            return
        yield {"layout": layout}
        lacking = {part["shape"]: part for part in layout["parts"] if part["shape"] not in known}
        threads = ThreadPoolExecutor(self._makers.size)
        try:
            tasks = [threads.submit(self._mesh, design, part, wanted) for part in lacking.values()]
            yield from (task.result() for task in as_completed(tasks))
        finally:
            threads.shutdown(wait=False, cancel_futures=True)

    def _mesh(self, design: bytes, part: dict[str, Any], wanted: Wanted) -> News:
        try:
            mesh = self._makers.run(wanted, _in_kernel, "mesh", design, self._language, part["position"])
        except (HoistError, WorkerDiedError) as error:
            return {"lost": {"shape": part["shape"], "name": part["name"], "reason": str(error)}}
        return {"mesh": {"shape": part["shape"], "packed": mesh}}


def _in_kernel(function: str, *arguments: Any) -> Any:
    """Call a function of `geometry`, which the server itself must not import."""
    load_kernel()
    from hoistcad.serve import geometry

    return getattr(geometry, function)(*arguments)


def _warm_up() -> None:
    calculation.warm_up()  # a design is unpickled with the classes of its concept
    load_kernel()
    from assemblies.keys import key_of
    from hoistcad.serve import geometry  # noqa: F401

    # This notes the code's version now. If the code were updated while the worker waits, its parts would
    # enter the cache as those of the new version.
    key_of()
