"""Keeps other sites in the user's browser, and other users of the computer, away from the server."""

import base64
import hashlib
import re
import secrets

from flask import Flask, Response, abort, request

HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # the address holds the token
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, host: str, token: str) -> None:
    """Refuse every request that is not for `host`, from its own page, and with the token."""

    @app.before_request
    def refuse_strangers() -> None:
        # A site can point its own name at this computer, but its requests then carry that name.
        if request.headers.get("Host") != host:
            abort(403, "This server answers only at the address that it printed.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "This server answers only its own page.")
        if not secrets.compare_digest(request.args.get("token", "").encode(), token.encode()):
            abort(403, "The token is missing or wrong. Open the whole address that the server printed.")

    @app.after_request
    def restrict(response: Response) -> Response:
        for name, value in HEADERS.items():
            response.headers.setdefault(name, value)
        return response


def policy_for(page: str) -> str:
    """A content security policy under which the page runs its own scripts only, and asks no other server."""
    scripts = re.findall(r'<script(?: type="module")?>(.*?)</script>', page, re.DOTALL)
    digests = (base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in scripts)
    allowed = " ".join(f"'sha256-{digest}'" for digest in digests)
    return (
        f"default-src 'none'; script-src {allowed}; style-src 'unsafe-inline'; img-src data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    )
