"""Entitlements a second, beside the route that does nothing."""
import base64
import json
import re
import subprocess
import time
from pathlib import Path
from statistics import median

import rig
import streams
from load import post, signed
from stripe_objects import EXAMPLES
from workspace import Workspace

USERS = 1000
IN_TURN = """
local requests, last = {}, 0
function init(arguments)
    for line in io.lines(arguments[1]) do
        local path, token = line:match("(%S+) (%S+)")
        requests[#requests + 1] = wrk.format("GET", path, {Authorization = "Bearer " .. token})
    end
end
function request()
    last = last % #requests + 1
    return requests[last]
end
"""


def token_for(app: str, user: str, key: Path) -> str:
    def part(data: bytes) -> bytes:
        return base64.urlsafe_b64encode(data).rstrip(b"=")

    claims = {"aud": "billing-platform", "app_id": app, "sub": user, "exp": int(time.time()) + 3600}
    message = part(b'{"alg":"RS256"}') + b"." + part(json.dumps(claims).encode())
    signature = subprocess.check_output(["openssl", "dgst", "-sha256", "-sign", key], input=message)
    return (message + b"." + part(signature)).decode()


def rate_of(*arguments: object) -> float:
    output = subprocess.check_output(["wrk", "-t1", "-c32", "-d3s", *map(str, arguments)], text=True)
    if "Non-2xx" in output or "Socket errors" in output:
        raise SystemExit(output)
    return float(re.search(r"Requests/sec: *([\d.]+)", output)[1])


def run() -> None:
    workspace = Workspace()
    apps, key, script, calls = (Path(workspace.scratch.name) / name for name in ("apps", "key", "script", "calls"))
    unlimited = [{**app, "read_limit_per_minute": 10**9} for app in json.loads((EXAMPLES / "apps.json").read_text())["apps"]]
    apps.write_text(json.dumps({"apps": unlimited}))
    workspace.run("apps", "apply", apps)
    subprocess.run(["openssl", "genrsa", "-out", key, "2048"], check=True, capture_output=True)
    workspace.env["PLATFORM_JWT_PRIVATE_KEY"] = key.read_text()
    script.write_text(IN_TURN)
    users = [streams.story_of(number).buyer["metadata"] for number in range(USERS)]
    asks = [(f"/apps/{user['app_id']}/entitlements", token_for(user["app_id"], user["user_id"], key)) for user in users]
    calls.write_text("".join(f"{path} {token}\n" for path, token in asks))

    with workspace.serving() as server:
        post(server.port, signed(streams.customers(0, USERS)))
        workspace.run("reconcile", "--offline")
        path, token = asks[1]
        assert json.loads(server.request("GET", path, {"Authorization": f"Bearer {token}"})[1])["tier"] == "team"
        base = f"http://127.0.0.1:{server.port}"
        rounds = [(rate_of("-s", script, base, calls), rate_of(base + "/healthz")) for _ in range(rig.ROUNDS)]
    entitlements, health = map(median, zip(*rounds))
    rig.report(f"Entitlements, {USERS:,} users' tokens in turn", f"{entitlements / health:.2f} × /healthz",
               f"{entitlements:,.0f} a second against {health:,.0f}")
